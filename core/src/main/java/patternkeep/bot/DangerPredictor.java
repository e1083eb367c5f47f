package patternkeep.bot;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.TickRate;
import patternkeep.rules.behaviour.EnemyAttackTimer;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.combat.Shot;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.machines.Hazard;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.physics.Body;
import patternkeep.rules.weapons.Projectile;
import patternkeep.rules.world.World;

/**
 * Predicts where and when the bot would be hurt. It knows the machines' timing, and assumes that attacks go straight.
 */
final class DangerPredictor {
    private static final double NOTICE_TILES = 22;
    private static final double MARGIN_TILES = 0.12;
    /** These four are estimates, as a player would make them. They are not read from the rules. */
    private static final double LUNGE_SPEED = 13;

    private static final int LUNGE_TICKS = 50;
    private static final double THRUST_TILES = 1.6;
    private static final int THRUST_TICKS = 8;

    private final List<Hazard> hazards;
    private final List<PredictedAttack> attacks = new ArrayList<>();

    private record PredictedAttack(double x, double y, int degrees, double speed, double radius, int from, int until) {
        boolean touches(Body body, int tick) {
            double flown = (tick - from) * speed * TickRate.SECONDS_PER_TICK;
            return tick >= from
                    && tick <= until
                    && body.isNear(
                            x + Angles.cos(degrees) * flown, y + Angles.sin(degrees) * flown, radius + MARGIN_TILES);
        }
    }

    DangerPredictor(World world, Creature self) {
        hazards = world.machines().hazards();
        int now = world.ticks();
        for (Shot shot : world.shots()) {
            if (shot.shooterId() != self.id()) {
                Projectile kind = shot.projectile();
                int ticks = (int) ((kind.range() - shot.tilesFlown()) / kind.speed() * TickRate.PER_SECOND) + 1;
                attacks.add(new PredictedAttack(
                        shot.x(), shot.y(), shot.degrees(), kind.speed(), kind.radius(), now, now + ticks));
            }
        }
        for (Creature foe : world.roster().all()) {
            if (foe.alive() && self.body().isNear(foe.body().x(), foe.body().y(), NOTICE_TILES)) {
                EnemyBrain.of(foe).ifPresent(brain -> predictAttack(foe, brain.attackTimer(), now));
            }
        }
    }

    private void predictAttack(Creature foe, EnemyAttackTimer swing, int now) {
        if (swing.windUpTicksLeft() == 0 && !swing.isLunging()) {
            return;
        }
        Body body = foe.body();
        int from = now + swing.windUpTicksLeft();
        switch (swing.attackName(foe)) {
            case "charge", "swoop" -> {
                for (double up = 0;
                        up < Math.min(body.height(), Combat.RAM_HEIGHT_TILES) + MARGIN_TILES - body.halfWidth();
                        up += body.halfWidth() / 2) {
                    attacks.add(new PredictedAttack(
                            body.x(),
                            body.y() + up,
                            foe.aimDegrees(),
                            LUNGE_SPEED,
                            body.halfWidth(),
                            from,
                            from + LUNGE_TICKS));
                }
            }
            case "spear", "claw" ->
                attacks.add(
                        new PredictedAttack(body.x(), foe.shoulderY(), 0, 0, THRUST_TILES, from, from + THRUST_TICKS));
            default -> {}
        }
    }

    /** How many attacks are under way. */
    int attackCount() {
        return attacks.size();
    }

    boolean touches(Body body, int tick) {
        for (PredictedAttack attack : attacks) {
            if (attack.touches(body, tick)) {
                return true;
            }
        }
        return machineTouches(body, tick);
    }

    boolean machineTouches(Body body, int tick) {
        for (Hazard hazard : hazards) {
            if (hazard.touches(body, tick)) {
                return true;
            }
        }
        return false;
    }
}
