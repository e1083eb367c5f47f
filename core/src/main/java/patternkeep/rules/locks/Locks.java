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

/** A world's gates, and the keepers that they wait for. */
public final class Locks {
    public static final int MOST_GATES = 100;
    public static final int MOST_KEEPERS = 500;

    private final List<Gate> gates = new ArrayList<>();
    private final List<Keeper> keepers = new ArrayList<>();
    private final List<Gate> gatesView = Collections.unmodifiableList(gates);
    private final List<Keeper> keepersView = Collections.unmodifiableList(keepers);
    private final IntMap<Keeper> byCreature = new IntMap<>();

    public void install(Gate.Plan plan, Terrain terrain) {
        Gate gate = new Gate(plan);
        gate.build(terrain);
        gates.add(gate);
    }

    public void appoint(Keeper.Charge charge, Duty duty) {
        if (!duty.equals(Duty.NONE)) {
            add(new Keeper(duty, charge));
        }
        if (duty.phase() > 0) {
            charge.setInPlay(false);
        }
    }

    private void add(Keeper keeper) {
        keepers.add(keeper);
        if (keeper.charge() instanceof Warden warden) {
            byCreature.put(warden.creature().id(), keeper);
        }
    }

    public List<Gate> gates() {
        return gatesView;
    }

    public List<Keeper> keepers() {
        return keepersView;
    }

    public Optional<Keeper> keeperOf(Creature creature) {
        return Optional.ofNullable(byCreature.get(creature.id()));
    }

    public boolean isWaiting(Creature creature) {
        Keeper keeper = byCreature.get(creature.id());
        return keeper != null && keeper.isWaiting();
    }

    /** Whether all its keepers are done at this very moment. */
    public boolean isOpen(String lock) {
        for (int i = 0; i < keepers.size(); i++) {
            if (keepers.get(i).duty().lock().equals(lock) && !keepers.get(i).isDone()) {
                return false;
            }
        }
        return true;
    }

    /** Whether all the keepers that a phase of the king's reign brings in are done. */
    boolean isServed(int phase) {
        for (int i = 0; i < keepers.size(); i++) {
            if (keepers.get(i).duty().phase() == phase && !keepers.get(i).isDone()) {
                return false;
            }
        }
        return true;
    }

    /** Only the world knows how to name a creature or a key in a snapshot. */
    public void save(SnapshotWriter out, ToIntFunction<Keeper.Charge> numberOf) {
        out.each(gates, Gate::save);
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
            add(keeper);
        });
    }
}
