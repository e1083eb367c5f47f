package patternkeep.rules.behaviour;

import patternkeep.rules.HasTextId;
import patternkeep.rules.creatures.CreatureKind;

/** The behaviours by the names that maps, scripts and snapshots use. */
public enum Tactic implements HasTextId {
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
            case PATROL -> new PatrolBehaviour();
            case CHASE -> new ChaseBehaviour();
            case KEEP_DISTANCE -> new KeepDistanceBehaviour();
            case STALK -> new StalkBehaviour();
            case SWOOP -> new SwoopBehaviour();
            case LURK -> new LurkBehaviour();
        };
    }

    /** What an enemy does when its map does not say. */
    public static Tactic usualFor(CreatureKind kind) {
        return EnemyMoveSet.of(kind).tactic();
    }
}
