package patternkeep.rules.combat;

import com.badlogic.ashley.core.EntitySystem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import patternkeep.rules.EffectCue;
import patternkeep.rules.TickRate;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.creatures.SharedCreatureServices;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.weapons.Muzzle;
import patternkeep.rules.weapons.Projectile;

/**
 * Moves the shots and finds what they hit. Shots are in a plain list, because removing an Ashley entity is slow and
 * changes the order of the others.
 */
public final class ShotSystem extends EntitySystem {
    /** Shorter than the thinnest wall or creature, so that a shot cannot pass through one. */
    private static final double LONGEST_STEP = 0.25;
    /** A shot starts at the shoulder and flies this far extra in its first tick. So it cannot start behind a wall. */
    private static final double BARREL_TILES = 0.75;

    /** Enough for a triple shotgun. Without a limit, one nova from very close would kill the king. */
    public static final int MAX_HITS_PER_TICK = 3;

    /** A fire mode with slow shots and no cool-down could otherwise fill the memory. More are not launched. */
    private static final int MAX_SHOTS = 100_000;

    /** With more, a frame takes too long. A user's fire mode is told so, at the line that launches. */
    private static final int MAX_SHOTS_FOR_USER_MODE = 2_000;

    private final List<Creature> struck = new ArrayList<>();
    private final List<Shot> shots = new ArrayList<>();
    private final List<Shot> view = Collections.unmodifiableList(shots);
    private final CreatureRoster roster;
    private final SharedCreatureServices environment;
    private final Combat combat;

    public ShotSystem(CreatureRoster roster, SharedCreatureServices environment, Combat combat) {
        this.roster = roster;
        this.environment = environment;
        this.combat = combat;
    }

    public List<Shot> inFlight() {
        return view;
    }

    /** The muzzle for one pull of this creature's trigger. */
    public Muzzle muzzleOf(Creature shooter) {
        return new CreatureProjectileLauncher(shooter, shooter.shoulderY(), environment.events(), this::add);
    }

    public Muzzle muzzleOf(Creature shooter, double tilesAboveFeet) {
        return new CreatureProjectileLauncher(
                shooter, shooter.body().y() + tilesAboveFeet, environment.events(), this::add);
    }

    private void add(Shot shot) {
        if (shots.size() >= MAX_SHOTS_FOR_USER_MODE
                && !roster.get(shot.shooterId()).trigger().isModeBuiltIn()) {
            throw new IllegalArgumentException(
                    "there are already 2,000 projectiles. Launch fewer, or make them faster");
        }
        if (shots.size() < MAX_SHOTS) {
            shots.add(shot);
        }
    }

    @Override
    public void update(float seconds) {
        struck.clear();
        for (int i = 0; i < shots.size(); i++) {
            if (!fly(shots.get(i))) {
                shots.get(i).markSpent();
            }
        }
        shots.removeIf(Shot::isSpent);
    }

    /** Returns whether the shot flies on. */
    private boolean fly(Shot shot) {
        Projectile projectile = shot.projectile();
        Creature shooter = roster.get(shot.shooterId());
        double left = projectile.speed() * TickRate.SECONDS_PER_TICK + (shot.tilesFlown() == 0 ? BARREL_TILES : 0);
        for (; left > 0; left -= LONGEST_STEP) {
            double step = Math.min(left, LONGEST_STEP);
            double fromX = shot.x();
            double fromY = shot.y();
            shot.fly(step);
            if (environment.terrain().blocksStep(fromX, fromY, shot.x(), shot.y())) {
                shot.fly(-step);
                announce(EffectCue.RICOCHET, shot);
                explode(shot, shooter);
                return false;
            }
            if (hitsSomeone(shot, shooter) || shot.tilesFlown() >= projectile.range()) {
                explode(shot, shooter);
                return false;
            }
        }
        return true;
    }

    private boolean hitsSomeone(Shot shot, Creature shooter) {
        Projectile projectile = shot.projectile();
        double x = shot.x();
        double y = shot.y();
        List<Creature> opponents = roster.opponentsOf(shooter);
        for (int i = 0; i < opponents.size(); i++) {
            Creature target = opponents.get(i);
            if (target.body().isNear(x, y, projectile.radius()) && Combat.canStrike(shooter, target)) {
                if (projectile.blastRadius() == 0 && Collections.frequency(struck, target) < MAX_HITS_PER_TICK) {
                    struck.add(target);
                    combat.strike(shooter, projectile.power(), target, Angles.cos(shot.degrees()));
                }
                return true;
            }
        }
        return false;
    }

    private void explode(Shot shot, Creature shooter) {
        Projectile projectile = shot.projectile();
        if (projectile.blastRadius() > 0) {
            announce(EffectCue.EXPLOSION, shot);
            combat.strikeAround(shooter, projectile.power(), shot.x(), shot.y(), projectile.blastRadius());
        }
    }

    private void announce(EffectCue cue, Shot shot) {
        environment.events().announce(new GameEvent.Cued(cue, shot.shooterId(), shot.x(), shot.y()));
    }

    public void save(SnapshotWriter out) {
        out.writeEach(shots, Shot::save);
    }

    public void restore(SnapshotReader in) {
        in.readEach(() -> shots.add(Shot.restore(in)));
    }
}
