package patternkeep.rules.behaviour;

import java.util.Optional;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.creatures.MovementStyle;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.stances.Locomotion;

/**
 * An enemy as its behaviour sees it: what it can sense, and what it can do. Lengths are in tiles. A side is -1 for left
 * and 1 for right. Do not keep it in a field: a rewind replaces it with another object.
 */
public final class Enemy {
    private static final double SIGHT_TILES = 15;
    private static final double SIGHT_HEIGHT_TILES = 8;
    /** The share of its top speed that a flying enemy gains in one tick. */
    private static final double FLYING_ACCELERATION = 0.1;

    private final Creature self;
    private final EnemyBrain brain;
    private final Terrain terrain;
    private final CreatureRoster roster;

    Enemy(Creature self, EnemyBrain brain, EnemyAttackContext context) {
        this.self = self;
        this.brain = brain;
        this.terrain = context.terrain();
        this.roster = context.roster();
    }

    Creature creature() {
        return self;
    }

    private EnemyAttack nextAttack() {
        return brain.attackTimer().attackOf(self);
    }

    /** The points of health that it has left. */
    public int health() {
        return self.health();
    }

    /** The health that it has when it is not hurt. */
    public int maxHealth() {
        return self.chain().health().maxPoints();
    }

    /** The side that it faces. */
    public int facing() {
        return self.facing();
    }

    /** How far it is from its post, the place where it started. Negative means to the left of it. */
    public double tilesFromPost() {
        return self.body().x() - brain.postX();
    }

    /** The side on which the player is. With no living player, it is 1. */
    public int sideOfPlayer() {
        Optional<Creature> player = roster.livingPlayer();
        return player.isPresent() && player.get().body().x() < self.body().x() ? -1 : 1;
    }

    /** How far the player is to the left or right. With no living player, it is infinite. */
    public double tilesToPlayer() {
        Optional<Creature> player = roster.livingPlayer();
        return player.isPresent()
                ? Math.abs(player.get().body().x() - self.body().x())
                : Double.POSITIVE_INFINITY;
    }

    /** Whether the player is within about 15 tiles, with no wall between them. */
    public boolean seesPlayer() {
        Optional<Creature> player = roster.livingPlayer();
        if (player.isEmpty()
                || tilesToPlayer() > Math.max(SIGHT_TILES, nextAttack().reachTiles())) {
            return false;
        }
        Body target = player.get().body();
        return Math.abs(target.y() - self.body().y()) <= SIGHT_HEIGHT_TILES
                && terrain.hasLineOfSight(self.body().x(), self.shoulderY(), target.x(), target.middleY());
    }

    /** Whether it sees the player, and is near enough for its next attack. */
    public boolean canReachPlayer() {
        return isPlayerInReach() && seesPlayer();
    }

    private boolean isPlayerInReach() {
        Optional<Creature> player = roster.livingPlayer();
        return player.isPresent()
                && player.get()
                        .body()
                        .isNear(self.body().x(), self.shoulderY(), nextAttack().reachTiles());
    }

    /** Whether the next step to that side has a floor, and neither a wall nor spikes. */
    public boolean canWalk(int side) {
        Body body = self.body();
        double ahead = body.x() + side * (body.halfWidth() + 0.25);
        TileType atFeet = terrain.atPoint(ahead, body.y() + 0.5);
        return terrain.atPoint(ahead, body.y() - 0.5).canBeStoodOn()
                && !atFeet.isSolid()
                && atFeet != TileType.SPIKES
                && !terrain.atPoint(ahead, body.y() + body.height() - 0.1).isSolid();
    }

    /** Whether the pause after its last attack is over. */
    public boolean isReadyToAttack() {
        return self.trigger().cooldownTicks() == 0 && !brain.attackTimer().isResting();
    }

    /**
     * Walks: -1 is full speed to the left, 0 stops, and 1 is full speed to the right. It goes on until the next call. It
     * never walks off a ledge or onto spikes.
     */
    public void walk(double heading) {
        Locomotion locomotion = self.fighter().locomotion();
        locomotion.face(heading);
        locomotion.steer(heading != 0 && canWalk(locomotion.facing()) ? heading : 0);
    }

    /** Moves towards a point that is this far right of the player and above it. Only a flying enemy can go up. */
    public void moveTowardsPlayer(double aside, double above) {
        if (roster.livingPlayer().isEmpty()) {
            walk(0);
            return;
        }
        Body body = self.body();
        Body target = roster.livingPlayer().orElseThrow().body();
        double dx = Math.max(-1, Math.min(1, target.x() + aside - body.x()));
        double dy = Math.max(-1, Math.min(1, target.y() + above - body.y()));
        if (self.kind().movementStyle() == MovementStyle.FLIES) {
            facePlayer();
            double acceleration = self.kind().topSpeed() * FLYING_ACCELERATION;
            self.fighter().locomotion().setSpeedX(body.speedX() + dx * acceleration);
            self.fighter().locomotion().setSpeedY(body.speedY() + dy * acceleration);
        } else {
            walk(dx);
        }
    }

    /** Moves quickly along its aim. A walking enemy stops at a ledge. */
    void dash(double speed) {
        int aim = self.aimDegrees();
        if (self.kind().movementStyle() == MovementStyle.FLIES) {
            self.body().setSpeedX(Angles.cos(aim) * speed);
            self.body().setSpeedY(Angles.sin(aim) * speed);
        } else {
            self.fighter().knockBack(canWalk(facing()) ? facing() * speed : 0, 0);
        }
    }

    /** For a sentry: whether the player has moved within its reach since the last call. Other enemies get false. */
    public boolean heardPlayerMove() {
        // The observer listens only while an attack could follow. Only the eye's dart is stopped by walls.
        Optional<Creature> player = roster.livingPlayer();
        return player.isPresent()
                && player.get()
                        .movementObservers()
                        .pollSentry(
                                self.id(),
                                isReadyToAttack()
                                        && (self.kind() == CreatureKind.EYE ? canReachPlayer() : isPlayerInReach()));
    }

    /** Stops, and turns towards the player. */
    public void facePlayer() {
        walk(0);
        self.fighter().locomotion().face(sideOfPlayer());
    }

    /** Starts an attack, if it is ready. It aims now and strikes a moment later, so the player can dodge. */
    public void attack() {
        Optional<Creature> player = roster.livingPlayer();
        facePlayer();
        if (isReadyToAttack() && player.isPresent()) {
            Body target = player.get().body();
            if (target.onGround() && target.y() > self.shoulderY()) {
                brain.attackTimer().chooseUpwardAttack(self);
            }
            self.aim().pointAt(nextAttack().aim().degrees(self, player.get()));
            brain.attackTimer().begin(nextAttack());
            self.announce(self.kind().isSentry() ? EffectCue.NOTICE : EffectCue.WINDUP);
        }
    }
}
