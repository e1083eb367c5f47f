package patternkeep.tools.autoplay;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.rules.Ticks;
import patternkeep.rules.combat.Blessings;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.combat.ShotSystem;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.AimAt;
import patternkeep.rules.commands.AssignMode;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Gait;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.GlassShield;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.locks.Duty;
import patternkeep.rules.locks.Keeper;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.physics.Body;
import patternkeep.rules.weapons.Holster;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.world.World;

/** Chooses whom to shoot and with what, from the numbers and shields that hang over each enemy. */
final class Gunner {
    static final double SIGHT_TILES = 16;
    private static final double SIGHT_HEIGHT_TILES = 10;
    /** A foe that would take longer is shot in passing, and not stopped for. */
    private static final int QUICK_KILL_TICKS = 5 * Ticks.PER_SECOND;

    private static final double GOOD_SHARE = 0.45;
    private static final double CLOSE_TILES = 4;

    private final World world;
    private final Creature self;
    private final List<Volley> volleys;
    private final Map<Pairing, Double> rates = new HashMap<>();

    private record Pairing(String mode, int foe) {}

    /** {@code ticksToKill} is a guess. */
    record Shot(Volley volley, int aim, Creature foe, double ticksToKill) {
        boolean isWorthAStop() {
            return ticksToKill < QUICK_KILL_TICKS;
        }
    }

    Gunner(World world, Creature self) {
        this.world = world;
        this.self = self;
        volleys = Volley.allOf(self.arsenal());
    }

    private Optional<Duty> dutyOf(Creature foe) {
        return world.locks().keeperOf(foe).map(Keeper::duty);
    }

    Optional<Shot> bestShot(Body from) {
        return world.roster().all().stream()
                .filter(foe -> foe.alive() && foe.kind().fights(Kind.PLAYER))
                .flatMap(foe -> bestShotAt(foe, from).stream())
                .min(Comparator.comparingDouble(shot -> shot.ticksToKill() / urgencyOf(shot.foe())));
    }

    private double urgencyOf(Creature foe) {
        boolean close = foe.kind().gait() != Gait.FIXED
                && self.body().isNear(foe.body().x(), foe.body().y(), CLOSE_TILES);
        return (Blessings.of(foe).isPresent() ? 4 : 1) * (close ? 6 : 1);
    }

    boolean canHurt(Creature foe) {
        return bestRate(foe) > 0;
    }

    /** Whether shooting from there does a fair share of the most that any weapon could. */
    boolean isGoodPlace(Body place, Creature foe) {
        return bestShotAt(foe, place)
                .filter(shot -> foe.kind() == Kind.BELL
                        || shot.ticksToKill() * GOOD_SHARE <= toughnessOf(foe.chain()) / bestRate(foe))
                .isPresent();
    }

    private double bestRate(Creature foe) {
        return volleys.stream().mapToDouble(volley -> rateOf(volley, foe)).max().orElse(0);
    }

    private Optional<Shot> bestShotAt(Creature foe, Body from) {
        Body body = foe.body();
        double y = Creature.shoulderOf(from);
        if (Math.abs(body.x() - from.x()) > SIGHT_TILES || Math.abs(body.y() - from.y()) > SIGHT_HEIGHT_TILES) {
            return Optional.empty();
        }
        if (foe.kind() == Kind.BELL) {
            return peal(foe, from.x(), y);
        }
        int aim = Angles.of(body.x() - from.x(), body.middleY() - y);
        Shot best = null;
        for (Volley volley : volleys) {
            boolean inRange = body.isNear(from.x(), y, volley.projectile().range() - 0.5);
            int hits = inRange
                    ? volley.victims(from.x(), y, aim, List.of(foe), world.terrain())
                            .size()
                    : 0;
            double ticks = hits == 0
                    ? Double.POSITIVE_INFINITY
                    : toughnessOf(foe.chain()) / (Math.min(hits, ShotSystem.MOST_BLOWS_A_TICK) * rateOf(volley, foe));
            if (ticks < (best == null ? Double.POSITIVE_INFINITY : best.ticksToKill())) {
                best = new Shot(volley, aim, foe, ticks);
            }
        }
        return Optional.ofNullable(best);
    }

    /** A volley that rings all bells of this one's lock. */
    private Optional<Shot> peal(Creature bell, double x, double y) {
        Optional<Duty> duty = dutyOf(bell);
        List<Creature> bells = world.roster().all().stream()
                .filter(other -> other.kind() == Kind.BELL && dutyOf(other).equals(duty))
                .toList();

        int straight = Angles.of(bell.body().x() - x, bell.body().middleY() - y);
        for (Volley volley : volleys) {
            for (int off : new int[] {0, 4, -4, 8, -8}) {
                if (volley.victims(x, y, straight + off, bells, world.terrain()).containsAll(bells)) {
                    return Optional.of(new Shot(volley, straight + off, bell, 1));
                }
            }
        }
        return Optional.empty();
    }

    /** What one of its projectiles wears off in a tick, on average. What a mirror sends back counts against it. */
    private double rateOf(Volley volley, Creature foe) {
        return rates.computeIfAbsent(new Pairing(volley.mode().name(), foe.id()), unseen -> {
            SnapshotWriter out = new SnapshotWriter();
            foe.chain().save(out);
            DamageChain guess = DamageChain.restore(new SnapshotReader(out.finish()));
            guess.hit(Combat.damageOf(
                    volley.projectile().power(),
                    self.stats().attack(),
                    foe.stats().defense()));
            return (toughnessOf(foe.chain()) - toughnessOf(guess))
                    / (1.0 + guess.sentBack())
                    / volley.mode().cooldownTicks();
        });
    }

    private static double toughnessOf(DamageChain chain) {
        double sum = chain.health().points();
        for (Shield shield : chain.shields()) {
            sum += shield instanceof GlassShield glass ? glass.left() : 0;
        }
        return sum;
    }

    /** Takes the weapon, puts the mode within reach, or fires: whichever is next. */
    List<Command> commandsFor(Shot shot) {
        Holster held = self.arsenal().held().orElseThrow();
        String mode = shot.volley().mode().name();
        if (held.weapon().kind() != shot.volley().weapon()) {
            return List.of(Action.NEXT_WEAPON.onPress());
        }
        if (held.modeIn(Slot.PRIMARY).name().equals(mode)) {
            return tap(Action.PRIMARY, shot);
        }
        if (!held.modeIn(Slot.SECONDARY).name().equals(mode)) {
            return List.of(new AssignMode(held.weapon().kind(), Slot.SECONDARY, mode));
        }
        return self.arsenal().isJammed() ? List.of(Action.SWAP_MODES.onPress()) : tap(Action.SECONDARY, shot);
    }

    private static List<Command> tap(Action trigger, Shot shot) {
        return List.of(new AimAt(Math.floorMod(shot.aim(), 360)), trigger.onPress(), trigger.onRelease());
    }
}
