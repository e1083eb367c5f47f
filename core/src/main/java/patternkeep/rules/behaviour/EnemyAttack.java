package patternkeep.rules.behaviour;

import java.util.List;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.weapons.Projectile;
import patternkeep.rules.weapons.SingleShot;

/**
 * One attack of an enemy: a wind-up that warns the player, and then the effect.
 *
 * @param restTicks the shortest pause after it, in addition to a fire mode's own cool-down
 */
record EnemyAttack(
        String name, double reachTiles, int windUpTicks, EnemyAttackAim aim, EnemyAttackAction effect, int restTicks) {
    static final double KING_REACH_TILES = 24;

    /** Fires one projectile. One with no picture is a stab at the player's middle; the player can duck any other. */
    static EnemyAttack shot(String name, Projectile projectile, int cooldownTicks, double reachTiles, int windUpTicks) {
        EnemyAttackAim aim = projectile.look().isEmpty() ? EnemyAttackAim.MIDDLE : EnemyAttackAim.HIGH;
        EnemyAttackAction effect = EnemyAttackAction.shoot(new SingleShot(name, projectile, cooldownTicks));
        return new EnemyAttack(name, reachTiles, windUpTicks, aim, effect, 0);
    }

    /** A king's shot along the floor. */
    static EnemyAttack floorShot(Projectile projectile, double height) {
        EnemyAttackAction effect = EnemyAttackAction.shoot(new SingleShot(projectile.look(), projectile, 60), height);
        return new EnemyAttack(projectile.look(), KING_REACH_TILES, 46, EnemyAttackAim.LEVEL, effect, 10);
    }

    /** The attacks of a kind of creature, the weaker ones first. */
    static List<EnemyAttack> of(CreatureKind kind) {
        return EnemyMoveSet.of(kind).attacks();
    }
}
