package patternkeep.rules.stances;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;

/** One way of holding the body. Every input is refused unless the stance says otherwise. */
@Role(pattern = STATE, as = "state")
public abstract sealed class Stance permits Standing, Ducking, Jumping, Diving {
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
        String name = in.text();
        return switch (name) {
            case Standing.NAME -> new Standing(in.whole());
            case Ducking.NAME -> new Ducking(in.whole());
            case Jumping.NAME ->
                new Jumping(in.real(-Body.TOP_SPEED, Body.TOP_SPEED), in.whole(), in.real(), in.flag());
            case Diving.NAME -> new Diving(in.whole());
            default -> throw new IllegalArgumentException("unknown stance " + name);
        };
    }
}
