package patternkeep.rules.locks;

import com.badlogic.gdx.utils.IntMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Terrain;

/** A world's gates, and the conditions that open them. */
public final class GateLocks {
    public static final int MAX_GATES = 100;
    public static final int MAX_CONDITIONS = 500;

    private final List<Gate> gates = new ArrayList<>();
    private final List<LockCondition> conditions = new ArrayList<>();
    private final List<Gate> gatesView = Collections.unmodifiableList(gates);
    private final List<LockCondition> conditionsView = Collections.unmodifiableList(conditions);
    private final IntMap<LockCondition> byCreature = new IntMap<>();

    public void addGate(Gate.Plan plan, Terrain terrain) {
        Gate gate = new Gate(plan);
        gate.updateTiles(terrain);
        gates.add(gate);
    }

    public void addCondition(LockCondition.Target target, LockAndBossPhaseAssignment assignment) {
        if (!assignment.equals(LockAndBossPhaseAssignment.NONE)) {
            add(new LockCondition(assignment, target));
        }
        if (assignment.phase() > 0) {
            target.setInPlay(false);
        }
    }

    private void add(LockCondition condition) {
        conditions.add(condition);
        if (condition.target() instanceof KillToUnlockTarget creatureTarget) {
            byCreature.put(creatureTarget.creature().id(), condition);
        }
    }

    public List<Gate> gates() {
        return gatesView;
    }

    public List<LockCondition> conditions() {
        return conditionsView;
    }

    public Optional<LockCondition> conditionOf(Creature creature) {
        return Optional.ofNullable(byCreature.get(creature.id()));
    }

    public boolean isWaiting(Creature creature) {
        LockCondition condition = byCreature.get(creature.id());
        return condition != null && condition.isWaiting();
    }

    /** Whether all conditions of this lock are met right now. */
    public boolean isOpen(String lock) {
        for (int i = 0; i < conditions.size(); i++) {
            if (conditions.get(i).assignment().lock().equals(lock)
                    && !conditions.get(i).isDone()) {
                return false;
            }
        }
        return true;
    }

    /** Whether all conditions that belong to this phase of the boss fight are met. */
    boolean areConditionsMet(int phase) {
        for (int i = 0; i < conditions.size(); i++) {
            if (conditions.get(i).assignment().phase() == phase
                    && !conditions.get(i).isDone()) {
                return false;
            }
        }
        return true;
    }

    /** Only the world knows how to name a creature or a key in a snapshot. */
    public void save(SnapshotWriter out, ToIntFunction<LockCondition.Target> numberOf) {
        out.writeEach(gates, Gate::save);
        out.writeEach(conditions, condition -> {
            condition.assignment().save(out);
            out.writeLong(numberOf.applyAsInt(condition.target()));
            condition.save(out);
        });
    }

    public void restore(SnapshotReader in, IntFunction<LockCondition.Target> numbered) {
        gates.addAll(in.readList(MAX_GATES, Gate::restore));
        in.readEach(MAX_CONDITIONS, () -> {
            LockCondition condition =
                    new LockCondition(LockAndBossPhaseAssignment.restore(in), numbered.apply(in.readInt()));
            condition.restore(in);
            add(condition);
        });
    }
}
