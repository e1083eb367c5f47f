package patternkeep.rules.behaviour;

import java.util.Optional;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.stances.Legs;

/** What a behaviour can sense and do. */
final class Enemy {
    private static final double SIGHT_TILES = 15;
    private static final double SIGHT_HEIGHT_TILES = 8;
    /** Aimed this high up a standing player, so that ducking dodges. */
    private static final double AIM_SHARE = 0.8;

    private final Creature self;
    private final Brain brain;
    private final Terrain terrain;
    private final Optional<Creature> prey;

    Enemy(Creature self, Brain brain, Terrain terrain, Optional<Creature> player) {
        this.self = self;
        this.brain = brain;
        this.terrain = terrain;
        this.prey = player.filter(Creature::alive);
    }

    int facing() {
        return self.fighter().legs().facing();
    }

    double tilesFromPost() {
        return self.body().x() - brain.postX();
    }

    int sideOfPrey() {
        return prey.isPresent() && prey.get().body().x() < self.body().x() ? -1 : 1;
    }

    double tilesToPrey() {
        return prey.isPresent() ? Math.abs(prey.get().body().x() - self.body().x()) : Double.POSITIVE_INFINITY;
    }

    boolean seesPrey() {
        if (prey.isEmpty() || tilesToPrey() > SIGHT_TILES) {
            return false;
        }
        Body target = prey.get().body();
        return Math.abs(target.y() - self.body().y()) <= SIGHT_HEIGHT_TILES
                && terrain.clearBetween(self.body().x(), self.shoulderY(), target.x(), target.middleY());
    }

    boolean canReachPrey() {
        double reach = Attack.of(self.kind()).reachTiles();
        return prey.isPresent() && prey.get().body().isNear(self.body().x(), self.shoulderY(), reach) && seesPrey();
    }

    /** Whether the next step to that side has a floor, and neither a wall nor spikes. */
    boolean canWalk(int side) {
        Body body = self.body();
        double ahead = body.x() + side * (body.halfWidth() + 0.25);
        Ground atFeet = terrain.under(ahead, body.y() + 0.5);
        return terrain.under(ahead, body.y() - 0.5).carries()
                && !atFeet.blocks()
                && atFeet != Ground.SPIKES
                && !terrain.under(ahead, body.y() + body.height() - 0.1).blocks();
    }

    boolean isReady() {
        return self.trigger().cooldownTicks() == 0 && !brain.isResting();
    }

    /** Never off a ledge. */
    void walk(double heading) {
        Legs legs = self.fighter().legs();
        legs.face(heading);
        legs.steer(heading != 0 && canWalk(legs.facing()) ? heading : 0);
    }

    void stare() {
        walk(0);
        self.fighter().legs().face(sideOfPrey());
    }

    /** Takes aim now and strikes after the wind-up, so that a player who moves in time is missed. */
    void attack() {
        stare();
        if (isReady() && prey.isPresent()) {
            Body target = prey.get().body();
            boolean ranged = Attack.of(self.kind()).reachTiles() > SIGHT_HEIGHT_TILES;
            double aimY = ranged ? target.y() + prey.get().kind().height() * AIM_SHARE : target.middleY();
            self.sights().point(Angles.of(target.x() - self.body().x(), aimY - self.shoulderY()));
            brain.windUp(Attack.of(self.kind()).windUpTicks());
            self.announce(Cue.WINDUP);
        }
    }
}
