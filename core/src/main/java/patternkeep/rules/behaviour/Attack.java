package patternkeep.rules.behaviour;

import java.util.List;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.weapons.Projectile;
import patternkeep.rules.weapons.SingleShot;

/**
 * One way to attack: a wind-up that the player can read, and then a blow.
 *
 * @param restTicks the least pause after it, beside a fire mode's own cool-down
 */
record Attack(String name, double reachTiles, int windUpTicks, Aim aim, Blow blow, int restTicks) {
    static final double KINGS_REACH = 24;

    /** One projectile. With no look it is a thrust, aimed at the middle; any other can be ducked. */
    static Attack shot(String name, Projectile projectile, int cooldownTicks, double reachTiles, int windUpTicks) {
        Aim aim = projectile.look().isEmpty() ? Aim.MIDDLE : Aim.HIGH;
        Blow blow = Blow.shoot(new SingleShot(name, projectile, cooldownTicks));
        return new Attack(name, reachTiles, windUpTicks, aim, blow, 0);
    }

    /** A king's shot along the floor. */
    static Attack sweep(Projectile projectile, double height) {
        Blow blow = Blow.shoot(new SingleShot(projectile.look(), projectile, 60), height);
        return new Attack(projectile.look(), KINGS_REACH, 46, Aim.LEVEL, blow, 10);
    }

    /** The milder ones first. */
    static List<Attack> of(Kind kind) {
        return Repertoire.of(kind).attacks();
    }
}
