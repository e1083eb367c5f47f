package patternkeep.tools.console;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.world.World;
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

    private static final int MODIFIER_KEPT = 1_000;
    private static final int STATEMENT_LETTER = 10;
    private static final int ENTRY_COPIED = 20;
    private static final int FAILURE = 20_000;
    private static final int NAME_COMPARED = 500;

    private final Budget budget;
    // The broker does not tell how many modifiers it holds.
    private final Map<Integer, Integer> modifiersByCreature = new HashMap<>();
    private long modifiers;
    private long launched;

    Workload(Budget budget) {
        this.budget = budget;
    }

    /** For a world that statements did not build. */
    void recount(World world) {
        modifiersByCreature.clear();
        modifiers = 0;
        Attachment.allIn(world).stream()
                .filter(attachment -> attachment.sort() == Attachment.Sort.MODIFIER)
                .forEach(modifier -> countModifier(modifier.bearer(), 1));
        launched = launchedIn(world);
    }

    void addModifier(Creature bearer, Place place) {
        budget.spend(MODIFIER_KEPT, place);
        countModifier(bearer.id(), 1);
    }

    void dropModifier(Creature bearer) {
        countModifier(bearer.id(), modifiersOf(bearer) > 0 ? -1 : 0);
    }

    private void countModifier(int bearer, int change) {
        modifiersByCreature.merge(bearer, change, Integer::sum);
        modifiers += change;
    }

    /** A line of a macro. Any other line runs once, so the size of the file bounds it. */
    void statement(Step step) {
        budget.spendStatement(step.place());
        budget.spend((long) step.source().length() * STATEMENT_LETTER, step.place());
    }

    /** A failure that a handler takes. Its message may have searched every name for the nearest. */
    void failure(World world, int names, Place place) {
        budget.spend(FAILURE + (long) names * NAME_COMPARED, place);
        snapshot(world, place);
    }

    void moment(World world, int entries, Place place) {
        snapshot(world, place);
        snapshot(world, place);
        copy(entries, place);
    }

    void copy(int entries, Place place) {
        budget.spend((long) entries * ENTRY_COPIED, place);
    }

    void walkCreatures(World world, Place place) {
        budget.spend((long) world.roster().all().size() * CREATURE_COUNTED, place);
    }

    void walkModifiers(Creature bearer, Place place) {
        budget.spend(modifiersOf(bearer), place);
    }

    void walkShields(Creature bearer, Place place) {
        budget.spend(bearer.chain().shields().size(), place);
    }

    void walkObservers(Creature bearer, Place place) {
        budget.spend((long) bearer.watchers().count() * OBSERVER_WALKED, place);
    }

    void handleText(Value value, Place place) {
        if (value instanceof Text text) {
            budget.spend((long) text.value().length() * LETTER, place);
        }
    }

    void snapshot(World world, Place place) {
        Census census = Census.of(world);
        long parts = census.shields()
                + census.observers()
                + census.blessings()
                + modifiers
                + world.shots().size();
        budget.spend(census.creatures() * CREATURE_SAVED + parts * PART_SAVED, place);
    }

    /** What these ticks cost even if nothing happens in them. */
    Census ticks(World world, int ticks, Place place) {
        budget.spendTicks(ticks, place);
        Census census = Census.of(world);
        long each = census.creatures() * CREATURE_TICK
                + census.blessings() * BLESSING_CHECKED
                + census.observers() * OBSERVER_WALKED;
        budget.spend(census.creatures() * CREATURE_COUNTED + each * ticks, place);
        return census;
    }

    /** What the next tick costs on top of that: shots and slams cannot be known further ahead. */
    void action(World world, Census census, int inputsWaiting, Place place) {
        long launchedNow = launchedIn(world);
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
        budget.spend(blows * perBlow + (long) inputsWaiting * INPUT_WAITING, place);
    }

    private static long launchedIn(World world) {
        long sum = 0;
        for (Creature creature : world.roster().all()) {
            sum += creature.trigger().launched();
        }
        return sum;
    }

    int modifiersOf(Creature bearer) {
        return modifiersByCreature.getOrDefault(bearer.id(), 0);
    }
}
