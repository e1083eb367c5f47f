package patternkeep.rules.locks;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import java.util.Optional;
import java.util.function.IntSupplier;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Health;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** How far the fight with a king has come. Each phase brings in its keepers, and he is warded until they are done. */
public final class Reign implements Component {
    /** For code that runs all the time, where an {@code Optional} would be garbage. */
    public static final ComponentMapper<Reign> MAPPER = ComponentMapper.getFor(Reign.class);

    private static final ShieldDesign WARD = ShieldDesign.percent(100);

    private Phase phase = Phase.ASLEEP;
    /** The id of the ward's shield; 0 while he wears none. */
    private int ward;

    public static Optional<Reign> of(Creature creature) {
        return Optional.ofNullable(MAPPER.get(creature));
    }

    public Phase phase() {
        return phase;
    }

    public boolean isFighting() {
        return phase != Phase.ASLEEP && phase != Phase.FALLEN;
    }

    public boolean isWarded() {
        return ward != 0;
    }

    public boolean isWard(Shield shield) {
        return shield.id() == ward;
    }

    /** Whether this phase's share of his health is gone. */
    boolean isSpent(Health health) {
        return (long) health.points() * Phase.FIGHTING <= (long) health.full() * (Phase.FIGHTING - phase.number());
    }

    void advance(Creature king, Locks locks, IntSupplier ids) {
        dropWard(king);
        phase = phase.next();
        locks.keepers().stream()
                .filter(keeper -> keeper.duty().phase() == phase.number())
                .forEach(Keeper::enter);
        phase.shields().forEach(design -> wear(king, design, ids));
        if (phase.isWarded() && !isServed(locks)) {
            ward = wear(king, WARD, ids);
        }
        king.announce(Cue.ROAR);
    }

    private static int wear(Creature king, ShieldDesign design, IntSupplier ids) {
        int id = ids.getAsInt();
        if (king.chain().hasRoom()) {
            king.chain().wear(design.forge(id));
        }
        return id;
    }

    boolean isServed(Locks locks) {
        return locks.isServed(phase.number());
    }

    void dropWard(Creature king) {
        if (isWarded()) {
            king.chain().takeOff(ward);
            king.announce(Cue.SHATTER);
            ward = 0;
        }
    }

    void end() {
        phase = Phase.FALLEN;
    }

    public void save(SnapshotWriter out) {
        out.choice(phase).whole(ward);
    }

    public void restore(SnapshotReader in) {
        phase = in.choice(Phase.class);
        ward = in.whole();
    }
}
