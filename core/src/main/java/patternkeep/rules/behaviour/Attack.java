package patternkeep.rules.behaviour;

import java.util.List;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.weapons.Fan;
import patternkeep.rules.weapons.Projectile;
import patternkeep.rules.weapons.SingleShot;

/**
 * One way to attack: a wind-up that the player can read, and then a blow.
 *
 * @param restTicks the least pause after it, beside a fire mode's own cool-down
 */
record Attack(String name, double reachTiles, int windUpTicks, Aim aim, Blow blow, int restTicks) {
    private static final double KINGS_REACH = 24;

    private static final List<Attack> SPEAR = shot("spear", new Projectile("", 8, 14, 1.5, 0.35, 0), 45, 1.6, 24);
    private static final List<Attack> CLAW = shot("claw", new Projectile("", 7, 14, 1.3, 0.35, 0), 40, 1.4, 22);
    private static final List<Attack> ARROW = shot("arrow", new Projectile("arrow", 8, 14, 22, 0.1, 0), 85, 15, 36);
    private static final List<Attack> HEX = shot("hex", new Projectile("hex", 9, 8, 18, 0.25, 0), 110, 14, 42);
    private static final List<Attack> DART = shot("dart", new Projectile("dart", 8, 17, 16, 0.1, 0), 40, 14, 30);
    private static final List<Attack> CHARGE =
            List.of(new Attack("charge", 7, 40, Aim.LEVEL, new Lunge(12, 13, 36), 70));
    private static final List<Attack> SWOOP = List.of(new Attack("swoop", 6, 34, Aim.MIDDLE, new Lunge(6, 13, 30), 80));
    private static final List<Attack> WAIL =
            List.of(new Attack("wail", 17, 30, Aim.LEVEL, Blow.raiseSkeletons(18), 130));
    private static final List<Attack> SNUFF =
            List.of(new Attack("snuff", 17, 24, Aim.LEVEL, (self, field) -> self.announce(Cue.SNUFF), 200));
    private static final List<Attack> ROYAL = List.of(
            sweep(new Projectile("wave", 9, 12, 40, 0.4, 0), 0.45),
            sweep(new Projectile("scythe", 10, 13, 40, 0.45, 0), 1.6),
            new Attack("charge", KINGS_REACH, 56, Aim.LEVEL, new Lunge(11, 13, 60), 80),
            new Attack(
                    "crown",
                    KINGS_REACH,
                    46,
                    Aim.HIGH,
                    Blow.shoot(new Fan("crown", new Projectile("crown", 7, 10, 30, 0.25, 0), 3, 60)),
                    10));

    private static List<Attack> shot(
            String name, Projectile projectile, int cooldownTicks, double reach, int windUpTicks) {
        Aim aim = projectile.look().isEmpty() ? Aim.MIDDLE : Aim.HIGH;
        return List.of(new Attack(
                name, reach, windUpTicks, aim, Blow.shoot(new SingleShot(name, projectile, cooldownTicks)), 0));
    }

    private static Attack sweep(Projectile projectile, double height) {
        return new Attack(
                projectile.look(),
                KINGS_REACH,
                46,
                Aim.LEVEL,
                Blow.shoot(new SingleShot(projectile.look(), projectile, 60), height),
                10);
    }

    /** The milder ones first. */
    static List<Attack> of(Kind kind) {
        return switch (kind) {
            case ARCHER -> ARROW;
            case SHAMAN, WITCH -> HEX;
            case KNIGHT -> CHARGE;
            case BAT -> SWOOP;
            case SKELETON -> CLAW;
            case EYE -> DART;
            case WAILER -> WAIL;
            case SNUFFER -> SNUFF;
            case KING -> ROYAL;
            case GOBLIN, BOT, PLAYER, BANNER, BELL -> SPEAR;
        };
    }
}
