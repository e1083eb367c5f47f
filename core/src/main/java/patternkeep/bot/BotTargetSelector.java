package patternkeep.bot;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.input.InputAction;
import patternkeep.rules.TickRate;
import patternkeep.rules.combat.ActiveEnemySpells;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.combat.ShotSystem;
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.commands.AssignModeCommand;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.MovementStyle;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.GlassShield;
import patternkeep.rules.damage.WornShield;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.locks.LockAndBossPhaseAssignment;
import patternkeep.rules.locks.LockCondition;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.physics.Body;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.world.World;

/** Chooses the bot's target and fire mode, from the numbers and shields shown above each enemy. */
final class BotTargetSelector {
    static final double SIGHT_TILES = 16;
    private static final double SIGHT_HEIGHT_TILES = 10;
    /** The bot does not stop for an enemy that takes longer to kill. It shoots while it moves. */
    private static final int QUICK_KILL_TICKS = 5 * TickRate.PER_SECOND;

    private static final double GOOD_SHARE = 0.45;
    private static final double CLOSE_TILES = 4;

    private final World world;
    private final Creature self;
    private final List<ShotHitPredictor> predictors;
    private final Map<ModeAndEnemy, Double> damageRates = new HashMap<>();

    private record ModeAndEnemy(String mode, int enemy) {}

    /** {@code ticksToKill} is an estimate. */
    record PlannedShot(ShotHitPredictor predictor, int aim, Creature enemy, double ticksToKill) {
        boolean isWorthAStop() {
            return ticksToKill < QUICK_KILL_TICKS;
        }
    }

    BotTargetSelector(World world, Creature self) {
        this.world = world;
        this.self = self;
        predictors = ShotHitPredictor.allOf(self.arsenal(), world.terrain());
    }

    private Optional<LockAndBossPhaseAssignment> lockOf(Creature enemy) {
        return world.locks().conditionOf(enemy).map(LockCondition::assignment);
    }

    Optional<PlannedShot> bestShot(Body from) {
        return world.roster().all().stream()
                .filter(enemy -> enemy.alive() && enemy.kind().isHostileTo(CreatureKind.PLAYER))
                .flatMap(enemy -> bestShotAt(enemy, from).stream())
                .min(Comparator.comparingDouble(shot -> shot.ticksToKill() / urgencyOf(shot.enemy())));
    }

    private double urgencyOf(Creature enemy) {
        boolean close = enemy.kind().movementStyle() != MovementStyle.FIXED
                && self.body().isNear(enemy.body().x(), enemy.body().y(), CLOSE_TILES);
        return (ActiveEnemySpells.of(enemy).isPresent() ? 4 : 1) * (close ? 6 : 1);
    }

    boolean canHurt(Creature enemy) {
        return bestDamageRate(enemy) > 0;
    }

    /** Whether a shot from this place deals a good share of the best possible damage. */
    boolean isGoodPlace(Body place, Creature enemy) {
        return bestShotAt(enemy, place)
                .filter(shot -> enemy.kind() == CreatureKind.BELL
                        || shot.ticksToKill() * GOOD_SHARE <= toughnessOf(enemy.chain()) / bestDamageRate(enemy))
                .isPresent();
    }

    private double bestDamageRate(Creature enemy) {
        return predictors.stream()
                .mapToDouble(predictor -> damageRate(predictor, enemy))
                .max()
                .orElse(0);
    }

    private Optional<PlannedShot> bestShotAt(Creature enemy, Body from) {
        Body body = enemy.body();
        double y = Creature.shoulderOf(from);
        if (Math.abs(body.x() - from.x()) > SIGHT_TILES || Math.abs(body.y() - from.y()) > SIGHT_HEIGHT_TILES) {
            return Optional.empty();
        }
        if (enemy.kind() == CreatureKind.BELL) {
            return shotAtAllBells(enemy, from.x(), y);
        }
        int aim = Angles.of(body.x() - from.x(), body.middleY() - y);
        PlannedShot best = null;
        for (ShotHitPredictor predictor : predictors) {
            if (!body.isNear(from.x(), y, predictor.projectile().range() - 0.5)) {
                continue;
            }
            int hits = predictor.victims(from.x(), y, aim, List.of(enemy)).size();
            double damage = Math.min(hits, ShotSystem.MAX_HITS_PER_TICK) * damageRate(predictor, enemy);
            double ticks = toughnessOf(enemy.chain()) / damage;
            if (hits > 0 && ticks < (best == null ? Double.POSITIVE_INFINITY : best.ticksToKill())) {
                best = new PlannedShot(predictor, aim, enemy, ticks);
            }
        }
        return Optional.ofNullable(best);
    }

    /** A shot that rings all the bells of this bell's lock at once. */
    private Optional<PlannedShot> shotAtAllBells(Creature bell, double x, double y) {
        List<Creature> bells = world.roster().all().stream()
                .filter(other ->
                        other.kind() == CreatureKind.BELL && lockOf(other).equals(lockOf(bell)))
                .toList();
        int straight = Angles.of(bell.body().x() - x, bell.body().middleY() - y);
        for (ShotHitPredictor predictor : predictors) {
            for (int off : new int[] {0, 4, -4, 8, -8}) {
                if (predictor.victims(x, y, straight + off, bells).containsAll(bells)) {
                    return Optional.of(new PlannedShot(predictor, straight + off, bell, 1));
                }
            }
        }
        return Optional.empty();
    }

    /** The average damage of one projectile per tick. Damage that a mirror shield sends back lowers it. */
    private double damageRate(ShotHitPredictor predictor, Creature enemy) {
        return damageRates.computeIfAbsent(new ModeAndEnemy(predictor.mode().name(), enemy.id()), unseen -> {
            SnapshotWriter out = new SnapshotWriter();
            enemy.chain().save(out);
            DamageChain guess = DamageChain.restore(new SnapshotReader(out.finish()));
            guess.hit(Combat.damageOf(
                    predictor.projectile().power(),
                    self.stats().attack(),
                    enemy.stats().defense()));
            return (toughnessOf(enemy.chain()) - toughnessOf(guess))
                    / (1.0 + guess.takeReflectedDamage())
                    / predictor.mode().cooldownTicks();
        });
    }

    private static double toughnessOf(DamageChain chain) {
        double sum = chain.health().points();
        for (WornShield worn : chain.shields()) {
            sum += worn.shield() instanceof GlassShield glass ? glass.pointsLeft() : 0;
        }
        return sum;
    }

    /** The next thing to do for this shot: switch the weapon, put the mode in a slot, or fire. */
    List<Command> commandsFor(PlannedShot shot) {
        CarriedWeapon held = self.arsenal().held().orElseThrow();
        String mode = shot.predictor().mode().name();
        if (!held.weapon().name().equals(shot.predictor().weapon())) {
            return List.of(InputAction.NEXT_WEAPON.onPress());
        }
        if (held.modeNameIn(FireSlot.PRIMARY).equals(mode)) {
            return tap(InputAction.PRIMARY, shot);
        }
        if (!held.modeNameIn(FireSlot.SECONDARY).equals(mode)) {
            return List.of(new AssignModeCommand(held.weapon().name(), FireSlot.SECONDARY, mode));
        }
        return self.arsenal().isJammed() ? List.of(InputAction.SWAP_MODES.onPress()) : tap(InputAction.SECONDARY, shot);
    }

    private static List<Command> tap(InputAction trigger, PlannedShot shot) {
        return List.of(new AimAtCommand(Math.floorMod(shot.aim(), 360)), trigger.onPress(), trigger.onRelease());
    }
}
