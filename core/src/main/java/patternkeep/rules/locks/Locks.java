package patternkeep.rules.locks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Terrain;

/** A world's gates, and the keepers that they wait for. */
public final class Locks {
    public static final int MOST_GATES = 100;
    public static final int MOST_KEEPERS = 500;

    private final List<Gate> gates = new ArrayList<>();
    private final List<Keeper> keepers = new ArrayList<>();

    public void install(Gate.Plan plan, Terrain terrain) {
        Gate gate = new Gate(plan);
        gate.build(terrain);
        gates.add(gate);
    }

    public void appoint(Keeper.Charge charge, Duty duty) {
        if (!duty.equals(Duty.NONE)) {
            keepers.add(new Keeper(duty, charge));
        }
        if (duty.phase() > 0) {
            charge.setInPlay(false);
        }
    }

    public List<Gate> gates() {
        return Collections.unmodifiableList(gates);
    }

    public List<Keeper> keepers() {
        return Collections.unmodifiableList(keepers);
    }

    public Optional<Keeper> keeperOf(Creature creature) {
        Warden warden = new Warden(creature);
        return keepers.stream().filter(keeper -> keeper.charge().equals(warden)).findFirst();
    }

    public boolean isWaiting(Creature creature) {
        return keeperOf(creature).filter(Keeper::isWaiting).isPresent();
    }

    /** Whether all its keepers are done at this very moment. */
    public boolean isOpen(String lock) {
        return areDone(duty -> duty.lock().equals(lock));
    }

    boolean areDone(Predicate<Duty> asked) {
        for (Keeper keeper : keepers) {
            if (!keeper.isDone() && asked.test(keeper.duty())) {
                return false;
            }
        }
        return true;
    }

    /** Only the world knows how to name a creature or a key in a snapshot. */
    public void save(SnapshotWriter out, ToIntFunction<Keeper.Charge> numberOf) {
        out.each(gates, gate -> gate.save(out));
        out.each(keepers, keeper -> {
            keeper.duty().save(out);
            out.whole(numberOf.applyAsInt(keeper.charge()));
            keeper.save(out);
        });
    }

    public void restore(SnapshotReader in, IntFunction<Keeper.Charge> numbered) {
        gates.addAll(in.list(MOST_GATES, Gate::restore));
        in.each(MOST_KEEPERS, () -> {
            Keeper keeper = new Keeper(Duty.restore(in), numbered.apply(in.whole()));
            keeper.restore(in);
            keepers.add(keeper);
        });
    }
}
