package patternkeep.bot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import patternkeep.rules.TickRate;
import patternkeep.rules.behaviour.EnemyAttackTimer;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.combat.Shot;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.machines.PlayerDamagingMachine;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.weapons.Projectile;
import patternkeep.rules.world.World;

/**
 * Predicts where and when the bot would be hurt. It knows the machines' timing, and assumes that attacks go straight.
 */
final class DangerPredictor {
    private static final double NOTICE_TILES = 22;
    private static final double MARGIN_TILES = 0.12;
    private static final int MACHINE_LOOK_AHEAD_TICKS = 240;
    /** These four are estimates, as a player would make them. They are not read from the rules. */
    private static final double LUNGE_SPEED = 13;

    private static final int LUNGE_TICKS = 50;
    private static final double THRUST_TILES = 1.6;
    private static final int THRUST_TICKS = 8;

    private final Terrain terrain;
    private final List<PlayerDamagingMachine> hazards;
    private final List<Attack> attacks = new ArrayList<>();

    private record Attack(double x, double y, int degrees, double speed, double radius, int from, int until) {
        boolean touches(Body body, int tick) {
            double flown = (tick - from) * speed * TickRate.SECONDS_PER_TICK;
            return tick >= from
                    && tick <= until
                    && body.isNear(
                            x + Angles.cos(degrees) * flown, y + Angles.sin(degrees) * flown, radius + MARGIN_TILES);
        }
    }

    DangerPredictor(World world, Creature self) {
        terrain = world.terrain();
        hazards = world.machines().hazards();
        int now = world.ticks();
        for (Shot shot : world.shots()) {
            if (shot.shooterId() != self.id()) {
                Projectile kind = shot.projectile();
                int ticks = (int) ((kind.range() - shot.tilesFlown()) / kind.speed() * TickRate.PER_SECOND) + 1;
                attacks.add(
                        new Attack(shot.x(), shot.y(), shot.degrees(), kind.speed(), kind.radius(), now, now + ticks));
            }
        }
        for (Creature enemy : world.roster().all()) {
            if (enemy.alive()
                    && self.body().isNear(enemy.body().x(), enemy.body().y(), NOTICE_TILES)) {
                EnemyBrain.of(enemy).ifPresent(brain -> predictAttack(enemy, brain.attackTimer(), now));
            }
        }
    }

    private void predictAttack(Creature enemy, EnemyAttackTimer timer, int now) {
        if (timer.windUpTicksLeft() == 0 && !timer.isLunging()) {
            return;
        }
        Body body = enemy.body();
        int from = now + timer.windUpTicksLeft();
        switch (timer.attackName(enemy)) {
            case "charge", "swoop" -> {
                double radius = body.halfWidth();
                double top = Math.min(body.height(), Combat.RAM_HEIGHT_TILES) + MARGIN_TILES - radius;
                for (double up = 0; up < top; up += radius / 2) {
                    attacks.add(new Attack(
                            body.x(),
                            body.y() + up,
                            enemy.aimDegrees(),
                            LUNGE_SPEED,
                            radius,
                            from,
                            from + LUNGE_TICKS));
                }
            }
            case "spear", "claw" ->
                attacks.add(new Attack(body.x(), enemy.shoulderY(), 0, 0, THRUST_TILES, from, from + THRUST_TICKS));
            default -> {}
        }
    }

    /** How many attacks are under way. */
    int attackCount() {
        return attacks.size();
    }

    boolean touches(Body body, int tick) {
        for (Attack attack : attacks) {
            if (attack.touches(body, tick)) {
                return true;
            }
        }
        return machineTouches(body, tick);
    }

    /** Whether the body stands on tiles, in a place that no machine will reach. */
    boolean isOnSafeGround(Body body, int tick) {
        return body.onGround()
                && terrain.atPoint(body.x(), body.y() - 0.5).canBeStoodOn()
                && IntStream.range(0, MACHINE_LOOK_AHEAD_TICKS / 4)
                        .noneMatch(later -> machineTouches(body, tick + 4 * later));
    }

    private boolean machineTouches(Body body, int tick) {
        for (PlayerDamagingMachine hazard : hazards) {
            if (hazard.touches(body, tick)) {
                return true;
            }
        }
        return false;
    }
}
