package patternkeep.rules.behaviour;

import java.util.Optional;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Gait;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Roster;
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
    /** Of its top speed, gained in a tick. */
    private static final double WING_BEAT = 0.1;

    private final Creature self;
    private final Brain brain;
    private final Terrain terrain;
    private final Roster roster;

    Enemy(Creature self, Brain brain, Battlefield field) {
        this.self = self;
        this.brain = brain;
        this.terrain = field.terrain();
        this.roster = field.roster();
    }

    Creature creature() {
        return self;
    }

    private Attack nextAttack() {
        return brain.swing().attackOf(self);
    }

    int facing() {
        return self.fighter().legs().facing();
    }

    double tilesFromPost() {
        return self.body().x() - brain.postX();
    }

    int sideOfPrey() {
        Optional<Creature> prey = roster.livingPlayer();
        return prey.isPresent() && prey.get().body().x() < self.body().x() ? -1 : 1;
    }

    double tilesToPrey() {
        Optional<Creature> prey = roster.livingPlayer();
        return prey.isPresent() ? Math.abs(prey.get().body().x() - self.body().x()) : Double.POSITIVE_INFINITY;
    }

    boolean seesPrey() {
        Optional<Creature> prey = roster.livingPlayer();
        if (prey.isEmpty() || tilesToPrey() > Math.max(SIGHT_TILES, nextAttack().reachTiles())) {
            return false;
        }
        Body target = prey.get().body();
        return Math.abs(target.y() - self.body().y()) <= SIGHT_HEIGHT_TILES
                && terrain.clearBetween(self.body().x(), self.shoulderY(), target.x(), target.middleY());
    }

    boolean canReachPrey() {
        return isPreyInReach() && seesPrey();
    }

    private boolean isPreyInReach() {
        Optional<Creature> prey = roster.livingPlayer();
        return prey.isPresent()
                && prey.get()
                        .body()
                        .isNear(self.body().x(), self.shoulderY(), nextAttack().reachTiles());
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
        return self.trigger().cooldownTicks() == 0 && !brain.swing().isResting();
    }

    /** Never off a ledge. */
    void walk(double heading) {
        Legs legs = self.fighter().legs();
        legs.face(heading);
        legs.steer(heading != 0 && canWalk(legs.facing()) ? heading : 0);
    }

    /** Towards a point that lies this far from the prey. Only wings can follow it upwards. */
    void headFor(double aside, double above) {
        Body body = self.body();
        Body target = roster.livingPlayer().orElseThrow().body();
        double dx = Math.max(-1, Math.min(1, target.x() + aside - body.x()));
        double dy = Math.max(-1, Math.min(1, target.y() + above - body.y()));
        if (self.kind().gait() == Gait.FLIES) {
            stare();
            double beat = self.kind().topSpeed() * WING_BEAT;
            body.setSpeedX(body.speedX() + dx * beat);
            body.setSpeedY(body.speedY() + dy * beat);
        } else {
            walk(dx);
        }
    }

    /** Along its aim. On foot it stops at a ledge. */
    void dash(double speed) {
        int aim = self.aimDegrees();
        if (self.kind().gait() == Gait.FLIES) {
            self.body().setSpeedX(Angles.cos(aim) * speed);
            self.body().setSpeedY(Angles.sin(aim) * speed);
        } else {
            self.fighter().knockBack(canWalk(facing()) ? facing() * speed : 0, 0);
        }
    }

    /** Asks its observer, which listens only while an attack could follow. Only a dart is stopped by walls. */
    boolean heardPreyMove() {
        Optional<Creature> prey = roster.livingPlayer();
        return prey.isPresent()
                && prey.get()
                        .watchers()
                        .reportTo(self.id(), isReady() && (self.kind() == Kind.EYE ? canReachPrey() : isPreyInReach()));
    }

    void stare() {
        walk(0);
        self.fighter().legs().face(sideOfPrey());
    }

    /** Takes aim now and strikes after the wind-up, so that a player who moves in time is missed. */
    void attack() {
        Optional<Creature> prey = roster.livingPlayer();
        stare();
        if (isReady() && prey.isPresent()) {
            Body target = prey.get().body();
            if (target.onGround() && target.y() > self.shoulderY()) {
                brain.swing().aimHigh(self);
            }
            self.sights().point(nextAttack().aim().degrees(self, prey.get()));
            brain.swing().begin(nextAttack());
            self.announce(self.kind().isSentry() ? Cue.NOTICE : Cue.WINDUP);
        }
    }
}
