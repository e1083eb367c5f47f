package patternkeep.rules.behaviour;

import patternkeep.rules.creatures.Kind;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Projectile;
import patternkeep.rules.weapons.SingleShot;

/** How one kind of enemy attacks: a wind-up that the player can read, then a fire mode like any other. */
record Attack(FireMode mode, double reachTiles, int windUpTicks) {
    private static final Attack SPEAR =
            new Attack(new SingleShot("spear", new Projectile("", 8, 14, 1.5, 0.35, 0), 45), 1.6, 24);
    private static final Attack ARROW =
            new Attack(new SingleShot("arrow", new Projectile("arrow", 8, 14, 22, 0.1, 0), 85), 15, 36);
    private static final Attack HEX =
            new Attack(new SingleShot("hex", new Projectile("hex", 9, 8, 18, 0.25, 0), 110), 14, 42);

    static Attack of(Kind kind) {
        return switch (kind) {
            case ARCHER -> ARROW;
            case SHAMAN -> HEX;
            case GOBLIN, BOT, PLAYER -> SPEAR;
        };
    }
}
