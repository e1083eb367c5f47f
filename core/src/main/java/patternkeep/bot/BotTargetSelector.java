package patternkeep.bot;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.input.InputAction;
import patternkeep.rules.TickRate;
import patternkeep.rules.combat.ActiveSpells;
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
import patternkeep.rules.locks.LockAssignment;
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
    private final Map<ModeAndFoe, Double> damageRates = new HashMap<>();

    private record ModeAndFoe(String mode, int foe) {}

    /** {@code ticksToKill} is an estimate. */
    record PlannedShot(ShotHitPredictor predictor, int aim, Creature foe, double ticksToKill) {
        boolean isWorthAStop() {
            return ticksToKill < QUICK_KILL_TICKS;
        }
    }

    BotTargetSelector(World world, Creature self) {
        this.world = world;
        this.self = self;
        predictors = ShotHitPredictor.allOf(self.arsenal());
    }

    private Optional<LockAssignment> dutyOf(Creature foe) {
        return world.locks().conditionOf(foe).map(LockCondition::assignment);
    }

    Optional<PlannedShot> bestShot(Body from) {
        return world.roster().all().stream()
                .filter(foe -> foe.alive() && foe.kind().isHostileTo(CreatureKind.PLAYER))
                .flatMap(foe -> bestShotAt(foe, from).stream())
                .min(Comparator.comparingDouble(shot -> shot.ticksToKill() / urgencyOf(shot.foe())));
    }

    private double urgencyOf(Creature foe) {
        boolean close = foe.kind().movementStyle() != MovementStyle.FIXED
                && self.body().isNear(foe.body().x(), foe.body().y(), CLOSE_TILES);
        return (ActiveSpells.of(foe).isPresent() ? 4 : 1) * (close ? 6 : 1);
    }

    boolean canHurt(Creature foe) {
        return bestDamageRate(foe) > 0;
    }

    /** Whether a shot from this place deals a good share of the best possible damage. */
    boolean isGoodPlace(Body place, Creature foe) {
        return bestShotAt(foe, place)
                .filter(shot -> foe.kind() == CreatureKind.BELL
                        || shot.ticksToKill() * GOOD_SHARE <= toughnessOf(foe.chain()) / bestDamageRate(foe))
                .isPresent();
    }

    private double bestDamageRate(Creature foe) {
        return predictors.stream()
                .mapToDouble(predictor -> damageRate(predictor, foe))
                .max()
                .orElse(0);
    }

    private Optional<PlannedShot> bestShotAt(Creature foe, Body from) {
        Body body = foe.body();
        double y = Creature.shoulderOf(from);
        if (Math.abs(body.x() - from.x()) > SIGHT_TILES || Math.abs(body.y() - from.y()) > SIGHT_HEIGHT_TILES) {
            return Optional.empty();
        }
        if (foe.kind() == CreatureKind.BELL) {
            return shotAtAllBells(foe, from.x(), y);
        }
        int aim = Angles.of(body.x() - from.x(), body.middleY() - y);
        PlannedShot best = null;
        for (ShotHitPredictor predictor : predictors) {
            boolean inRange = body.isNear(from.x(), y, predictor.projectile().range() - 0.5);
            int hits = inRange
                    ? predictor
                            .victims(from.x(), y, aim, List.of(foe), world.terrain())
                            .size()
                    : 0;
            double ticks = hits == 0
                    ? Double.POSITIVE_INFINITY
                    : toughnessOf(foe.chain())
                            / (Math.min(hits, ShotSystem.MAX_HITS_PER_TICK) * damageRate(predictor, foe));
            if (ticks < (best == null ? Double.POSITIVE_INFINITY : best.ticksToKill())) {
                best = new PlannedShot(predictor, aim, foe, ticks);
            }
        }
        return Optional.ofNullable(best);
    }

    /** A shot that rings all the bells of this bell's lock at once. */
    private Optional<PlannedShot> shotAtAllBells(Creature bell, double x, double y) {
        Optional<LockAssignment> duty = dutyOf(bell);
        List<Creature> bells = world.roster().all().stream()
                .filter(other ->
                        other.kind() == CreatureKind.BELL && dutyOf(other).equals(duty))
                .toList();

        int straight = Angles.of(bell.body().x() - x, bell.body().middleY() - y);
        for (ShotHitPredictor predictor : predictors) {
            for (int off : new int[] {0, 4, -4, 8, -8}) {
                if (predictor
                        .victims(x, y, straight + off, bells, world.terrain())
                        .containsAll(bells)) {
                    return Optional.of(new PlannedShot(predictor, straight + off, bell, 1));
                }
            }
        }
        return Optional.empty();
    }

    /** The average damage of one projectile per tick. Damage that a mirror shield sends back lowers it. */
    private double damageRate(ShotHitPredictor predictor, Creature foe) {
        return damageRates.computeIfAbsent(new ModeAndFoe(predictor.mode().name(), foe.id()), unseen -> {
            SnapshotWriter out = new SnapshotWriter();
            foe.chain().save(out);
            DamageChain guess = DamageChain.restore(new SnapshotReader(out.finish()));
            guess.hit(Combat.damageOf(
                    predictor.projectile().power(),
                    self.stats().attack(),
                    foe.stats().defense()));
            return (toughnessOf(foe.chain()) - toughnessOf(guess))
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
