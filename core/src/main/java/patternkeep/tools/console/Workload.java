package patternkeep.tools.console;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.world.World;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/**
 * Charges for work before it is done, in steps of about one turn of a short loop. It counts and does not time, so a
 * script that fits on one machine fits on all.
 */
final class Workload {
    private static final int CREATURE_TICK = 30;
    private static final int CREATURE_COUNTED = 5;
    private static final int BLESSING_CHECKED = 12;
    private static final int TARGET_CHECKED = 4;
    private static final int OBSERVER_WALKED = 3;
    private static final int INPUT_WAITING = 2;
    private static final int CREATURE_SAVED = 400;
    private static final int PART_SAVED = 200;
    /** Dearer than its time, since it also bounds memory and output. */
    private static final int LETTER = 20;

    // The broker does not tell how many modifiers it holds.
    private final Map<Integer, Integer> modifiersByCreature = new HashMap<>();
    private long modifiers;
    private long launched;
    private long steps;

    void countModifier(Creature bearer, int change) {
        modifiersByCreature.merge(bearer.id(), change, Integer::sum);
        modifiers += change;
    }

    void walkModifiers(Creature bearer, Place place) {
        charge(modifiersOf(bearer), place);
    }

    void walkShields(Creature bearer, Place place) {
        charge(bearer.chain().shields().size(), place);
    }

    void walkObservers(Creature bearer, Place place) {
        charge((long) bearer.watchers().count() * OBSERVER_WALKED, place);
    }

    void handleText(Value value, Place place) {
        if (value instanceof Text text) {
            charge((long) text.value().length() * LETTER, place);
        }
    }

    void snapshot(World world, Place place) {
        Census census = Census.of(world);
        long parts = census.shields()
                + census.observers()
                + census.blessings()
                + modifiers
                + world.shots().size();
        charge(census.creatures() * CREATURE_SAVED + parts * PART_SAVED, place);
    }

    /** What these ticks cost even if nothing happens in them. */
    Census ticks(World world, int ticks, Place place) {
        Census census = Census.of(world);
        long each = census.creatures() * CREATURE_TICK
                + census.blessings() * BLESSING_CHECKED
                + census.observers() * OBSERVER_WALKED;
        charge(census.creatures() * CREATURE_COUNTED + each * ticks, place);
        return census;
    }

    /** What the next tick costs on top of that: shots and slams cannot be known further ahead. */
    void action(World world, Census census, int inputsWaiting, Place place) {
        long launchedNow = 0;
        for (Creature creature : world.roster().all()) {
            launchedNow += creature.trigger().launched();
        }
        // A shot at point-blank range is gone within the tick that launched it, and is never seen in flight.
        long blows = world.shots().size() + Math.max(0, launchedNow - launched);
        launched = launchedNow;
        long perTarget = TARGET_CHECKED;
        Optional<Creature> player = world.roster().player();
        if (player.isPresent()) {
            blows += player.get().fighter().stance().name().equals(Vocabulary.DIVING) ? 1 : 0;
            perTarget += modifiersOf(player.get());
        }
        long perBlow = census.creatures() * perTarget + census.shields() + census.blessings() + modifiers;
        charge(blows * perBlow + (long) inputsWaiting * INPUT_WAITING, place);
    }

    private int modifiersOf(Creature bearer) {
        return modifiersByCreature.getOrDefault(bearer.id(), 0);
    }

    private void charge(long cost, Place place) {
        if (cost > Limits.WORK_STEPS - steps) {
            String advice = "; use fewer ticks, creatures, modifiers, observers or checksums, or less text";
            throw new BadInput(place, Limits.beyond(Limits.WORK_STEPS, "steps of work in a script") + advice);
        }
        steps += cost;
    }
}
