package patternkeep.rules.behaviour;

import patternkeep.rules.Named;
import patternkeep.rules.creatures.Kind;

/** The behaviours by the names that maps, scripts and snapshots use. */
public enum Tactic implements Named {
    STILL,
    PATROL,
    CHASE,
    KEEP_DISTANCE,
    STALK,
    SWOOP,
    LURK;

    Behaviour behaviour() {
        return switch (this) {
            case STILL -> self -> self.walk(0);
            case PATROL -> new Patrol();
            case CHASE -> new Chase();
            case KEEP_DISTANCE -> new KeepDistance();
            case STALK -> new Stalk();
            case SWOOP -> new Swoop();
            case LURK -> new Lurk();
        };
    }

    /** What an enemy does when its map does not say. */
    public static Tactic usualFor(Kind kind) {
        return Repertoire.of(kind).tactic();
    }
}
