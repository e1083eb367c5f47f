package patternkeep.rules.stances;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;

/** One way of holding the body. Every input is refused unless the stance says otherwise. */
@Role(pattern = STATE, as = "state")
public abstract sealed class Stance permits StandingStance, DuckingStance, JumpingStance, DivingStance {
    public abstract String name();

    /** The animation that shows this body in this stance. */
    public abstract String animation(Body body);

    /** The height of the hit box, as a share of the creature's full height. */
    double heightShare() {
        return 1;
    }

    void enter(Fighter fighter) {}

    void exit(Fighter fighter) {}

    void duck(Fighter fighter) {}

    void standUp(Fighter fighter) {}

    void jump(Fighter fighter) {}

    void dive(Fighter fighter) {}

    abstract void tick(Fighter fighter);

    abstract void save(SnapshotWriter out);

    static Stance restore(SnapshotReader in) {
        String name = in.readString();
        return switch (name) {
            case StandingStance.NAME -> new StandingStance(in.readInt());
            case DuckingStance.NAME -> new DuckingStance(in.readInt());
            case JumpingStance.NAME ->
                new JumpingStance(
                        in.readDouble(-Body.MAX_SPEED, Body.MAX_SPEED),
                        in.readInt(),
                        in.readDouble(),
                        in.readBoolean());
            case DivingStance.NAME -> new DivingStance(in.readInt());
            default -> throw new IllegalArgumentException("unknown stance " + name);
        };
    }
}
