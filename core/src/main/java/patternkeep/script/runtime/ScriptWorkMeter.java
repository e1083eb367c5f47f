package patternkeep.script.runtime;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.world.World;
import patternkeep.script.syntax.ScriptLimits;
import patternkeep.script.values.ScriptValue;
import patternkeep.script.values.StringValue;

/**
 * Counts how much of a {@link ScriptQuota} is used. Work is charged before it is done, and undo gives nothing back. One
 * unit is about one pass through a short loop. Work is counted and not timed, so all machines have the same limit.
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

    private final ScriptQuota quota;
    private long work;
    private int ticks;
    private int statements;
    private boolean exhausted;

    // Counted here, because the broker has no fast way to count its modifiers.
    private final Map<Integer, Integer> modifiersByCreature = new HashMap<>();
    private long modifiers;
    private long launched;

    ScriptWorkMeter(ScriptQuota quota) {
        this.quota = quota;
    }

    public void reset() {
        work = 0;
        ticks = 0;
        statements = 0;
        exhausted = false;
    }

    private void spend(long cost, FilePosition position) {
        if (cost > quota.maxWork() - work) {
            String advice = "; use fewer ticks, creatures, modifiers, observers, checksums or undos, or less text";
            throw exhaust(position, quota.maxWork(), "steps of work " + quota.scope() + advice);
        }
        work += cost;
    }

    /** Returns the error for a limit. No macro's handler may handle it. */
    BadInputException exhaust(FilePosition position, long limit, String things) {
        exhausted = true;
        return ScriptLimits.exceeded(position, limit, things);
    }

    boolean isExhausted() {
        return exhausted;
    }

    /** Counts again after the world was restored or changed by play. */
    public void recount(World world) {
        modifiersByCreature.clear();
        modifiers = 0;
        world.broker().entries().forEach(entry -> countModifier(entry.creature(), 1));
        launched = shotsLaunchedIn(world);
    }

    public void chargeNewModifier(Creature bearer, FilePosition position) {
        spend(MODIFIER_ADDED, position);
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
        if (++statements > quota.maxStatements()) {
            throw exhaust(parsed.position(), quota.maxStatements(), "statements run by macros " + quota.scope());
        }
        spend((long) parsed.source().length() * STATEMENT_CHARACTER, parsed.position());
    }

    /** Building the error message may have compared every name, to suggest the closest. */
    void chargeHandledFailure(World world, int names, FilePosition position) {
        spend(FAILURE + (long) names * NAME_COMPARED, position);
        chargeSnapshot(world, position);
    }

    public void chargeUndoSnapshot(World world, int entries, FilePosition position) {
        chargeSnapshot(world, position);
        chargeSnapshot(world, position);
        chargeCopy(entries, position);
    }

    void chargeCopy(int entries, FilePosition position) {
        spend((long) entries * ENTRY_COPIED, position);
    }

    void chargeCreatureScan(World world, FilePosition position) {
        spend((long) world.roster().all().size() * CREATURE_COUNTED, position);
    }

    public void chargeModifierScan(Creature bearer, FilePosition position) {
        spend(modifierCount(bearer), position);
    }

    public void chargeShieldScan(Creature bearer, FilePosition position) {
        DamageChain chain = bearer.chain();
        spend((long) chain.shields().size() + chain.wrappers().size(), position);
    }

    public void chargeObserverScan(Creature bearer, FilePosition position) {
        spend((long) bearer.movementObservers().count() * OBSERVER_VISITED, position);
    }

    public void chargeText(ScriptValue value, FilePosition position) {
        if (value instanceof StringValue text) {
            spend((long) text.value().length() * TEXT_CHARACTER, position);
        }
    }

    public void chargeSnapshot(World world, FilePosition position) {
        ScriptWorkloadCounts counts = ScriptWorkloadCounts.of(world);
        long attachments = counts.shields() + counts.observers() + modifiers;
        long parts = attachments + counts.activeSpells() + world.shots().size();
        spend(counts.creatures() * CREATURE_SAVED + parts * PART_SAVED, position);
    }

    /** Charges what these ticks cost even if nothing happens in them. */
    ScriptWorkloadCounts chargeIdleTicks(World world, int count, FilePosition position) {
        if (count > quota.maxTicks() - ticks) {
            throw exhaust(position, quota.maxTicks(), "ticks " + quota.scope());
        }
        ticks += count;
        ScriptWorkloadCounts counts = ScriptWorkloadCounts.of(world);
        long each = counts.creatures() * CREATURE_TICK
                + counts.activeSpells() * SPELL_CHECKED
                + counts.observers() * OBSERVER_VISITED;
        spend(counts.creatures() * CREATURE_COUNTED + each * count, position);
        return counts;
    }

    /** Charges the next tick for shots, dives and waiting input, which cannot be known earlier. */
    void chargeTickActivity(World world, ScriptWorkloadCounts counts, int inputsWaiting, FilePosition position) {
        long launchedNow = shotsLaunchedIn(world);
        // A shot at very close range hits in the tick that fired it, so it is never in the list of shots.
        long attacks = world.shots().size() + Math.max(0, launchedNow - launched);
        launched = launchedNow;
        long perTarget = TARGET_CHECKED;
        Optional<Creature> player = world.roster().player();
        if (player.isPresent()) {
            attacks += player.get().fighter().stance().name().equals("diving") ? 1 : 0;
            perTarget += modifierCount(player.get());
        }
        long perAttack = counts.creatures() * perTarget + counts.shields() + counts.activeSpells() + modifiers;
        spend(attacks * perAttack + (long) inputsWaiting * INPUT_WAITING, position);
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
