package patternkeep.rules.behaviour;

import java.util.List;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.weapons.Projectile;
import patternkeep.rules.weapons.SingleShot;

/**
 * One way to attack: a wind-up that the player can read, and then a blow.
 *
 * @param restTicks the least pause after it, beside a fire mode's own cool-down
 */
record EnemyAttack(String name, double reachTiles, int windUpTicks, AttackAim aim, AttackEffect effect, int restTicks) {
    static final double KING_REACH_TILES = 24;

    /** One projectile. With no look it is a thrust, aimed at the middle; any other can be ducked. */
    static EnemyAttack shot(String name, Projectile projectile, int cooldownTicks, double reachTiles, int windUpTicks) {
        AttackAim aim = projectile.look().isEmpty() ? AttackAim.MIDDLE : AttackAim.HIGH;
        AttackEffect blow = AttackEffect.shoot(new SingleShot(name, projectile, cooldownTicks));
        return new EnemyAttack(name, reachTiles, windUpTicks, aim, blow, 0);
    }

    /** A king's shot along the floor. */
    static EnemyAttack floorShot(Projectile projectile, double height) {
        AttackEffect blow = AttackEffect.shoot(new SingleShot(projectile.look(), projectile, 60), height);
        return new EnemyAttack(projectile.look(), KING_REACH_TILES, 46, AttackAim.LEVEL, blow, 10);
    }

    /** The milder ones first. */
    static List<EnemyAttack> of(CreatureKind kind) {
        return EnemyMoveSet.of(kind).attacks();
    }
}
