package patternkeep.script.runtime;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import patternkeep.io.FilePosition;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.world.World;
import patternkeep.script.syntax.ScriptVocabulary;
import patternkeep.script.values.ScriptValue;
import patternkeep.script.values.StringValue;

/**
 * Charges the {@link ScriptBudget} for work before it is done. One unit is about one pass through a short loop. Work is
 * counted and not timed, so the limit is the same on every machine.
 */
public final class ScriptWorkMeter {
    private static final int CREATURE_TICK = 30;
    private static final int CREATURE_COUNTED = 5;
    private static final int SPELL_CHECKED = 12;
    private static final int TARGET_CHECKED = 4;
    private static final int OBSERVER_VISITED = 3;
    private static final int INPUT_WAITING = 2;
    private static final int CREATURE_SAVED = 400;
    private static final int PART_SAVED = 200;
    /** Higher than the time that it takes, so that it also limits memory and output. */
    private static final int TEXT_CHARACTER = 20;

    private static final int MODIFIER_ADDED = 1_000;
    private static final int STATEMENT_CHARACTER = 10;
    private static final int ENTRY_COPIED = 20;
    private static final int FAILURE = 20_000;
    private static final int NAME_COMPARED = 500;

    private final ScriptBudget budget;
    // Counted here, because the broker has no fast way to count its modifiers.
    private final Map<Integer, Integer> modifiersByCreature = new HashMap<>();
    private long modifiers;
    private long launched;

    ScriptWorkMeter(ScriptBudget budget) {
        this.budget = budget;
    }

    /** Counts again after the world was restored or changed by play. */
    public void recount(World world) {
        modifiersByCreature.clear();
        modifiers = 0;
        CreatureAttachment.allIn(world).stream()
                .filter(attachment -> attachment.type() == CreatureAttachment.Type.MODIFIER)
                .forEach(modifier -> countModifier(modifier.bearer(), 1));
        launched = shotsLaunchedIn(world);
    }

    public void chargeNewModifier(Creature bearer, FilePosition position) {
        budget.spend(MODIFIER_ADDED, position);
        countModifier(bearer.id(), 1);
    }

    public void countRemovedModifier(Creature bearer) {
        countModifier(bearer.id(), modifierCount(bearer) > 0 ? -1 : 0);
    }

    private void countModifier(int bearer, int change) {
        modifiersByCreature.merge(bearer, change, Integer::sum);
        modifiers += change;
    }

    /** Only macro lines are charged. Other lines run once, so the size of the file limits them. */
    void chargeMacroLine(ParsedStatement parsed) {
        budget.spendStatement(parsed.position());
        budget.spend((long) parsed.source().length() * STATEMENT_CHARACTER, parsed.position());
    }

    /** Building the error message may have compared every name, to suggest the closest. */
    void chargeHandledFailure(World world, int names, FilePosition position) {
        budget.spend(FAILURE + (long) names * NAME_COMPARED, position);
        chargeSnapshot(world, position);
    }

    public void chargeUndoSnapshot(World world, int entries, FilePosition position) {
        chargeSnapshot(world, position);
        chargeSnapshot(world, position);
        chargeCopy(entries, position);
    }

    void chargeCopy(int entries, FilePosition position) {
        budget.spend((long) entries * ENTRY_COPIED, position);
    }

    void chargeCreatureScan(World world, FilePosition position) {
        budget.spend((long) world.roster().all().size() * CREATURE_COUNTED, position);
    }

    public void chargeModifierScan(Creature bearer, FilePosition position) {
        budget.spend(modifierCount(bearer), position);
    }

    public void chargeShieldScan(Creature bearer, FilePosition position) {
        budget.spend(
                bearer.chain().shields().size()
                        + (long) bearer.chain().wrappers().size(),
                position);
    }

    public void chargeObserverScan(Creature bearer, FilePosition position) {
        budget.spend((long) bearer.movementObservers().count() * OBSERVER_VISITED, position);
    }

    public void chargeText(ScriptValue value, FilePosition position) {
        if (value instanceof StringValue text) {
            budget.spend((long) text.value().length() * TEXT_CHARACTER, position);
        }
    }

    public void chargeSnapshot(World world, FilePosition position) {
        EntityCounts counts = EntityCounts.of(world);
        long parts = counts.shields()
                + counts.observers()
                + counts.activeSpells()
                + modifiers
                + world.shots().size();
        budget.spend(counts.creatures() * CREATURE_SAVED + parts * PART_SAVED, position);
    }

    /** Charges what these ticks cost even if nothing happens in them. */
    EntityCounts chargeIdleTicks(World world, int ticks, FilePosition position) {
        budget.spendTicks(ticks, position);
        EntityCounts counts = EntityCounts.of(world);
        long each = counts.creatures() * CREATURE_TICK
                + counts.activeSpells() * SPELL_CHECKED
                + counts.observers() * OBSERVER_VISITED;
        budget.spend(counts.creatures() * CREATURE_COUNTED + each * ticks, position);
        return counts;
    }

    /** Charges the next tick for shots, dives and waiting input, which cannot be known earlier. */
    void chargeTickActivity(World world, EntityCounts counts, int inputsWaiting, FilePosition position) {
        long launchedNow = shotsLaunchedIn(world);
        // A shot at very close range hits in the tick that fired it, so it is never in the list of shots.
        long attacks = world.shots().size() + Math.max(0, launchedNow - launched);
        launched = launchedNow;
        long perTarget = TARGET_CHECKED;
        Optional<Creature> player = world.roster().player();
        if (player.isPresent()) {
            attacks += player.get().fighter().stance().name().equals(ScriptVocabulary.DIVING) ? 1 : 0;
            perTarget += modifierCount(player.get());
        }
        long perAttack = counts.creatures() * perTarget + counts.shields() + counts.activeSpells() + modifiers;
        budget.spend(attacks * perAttack + (long) inputsWaiting * INPUT_WAITING, position);
    }

    private static long shotsLaunchedIn(World world) {
        long sum = 0;
        for (Creature creature : world.roster().all()) {
            sum += creature.trigger().launchedCount();
        }
        return sum;
    }

    public int modifierCount(Creature bearer) {
        return modifiersByCreature.getOrDefault(bearer.id(), 0);
    }
}
