package patternkeep.rules.behaviour;

import java.util.Optional;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.creatures.MovementStyle;
import patternkeep.rules.effects.EffectCue;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.stances.Locomotion;

/** What a behaviour can sense and do. */
final class Enemy {
    private static final double SIGHT_TILES = 15;
    private static final double SIGHT_HEIGHT_TILES = 8;
    /** Of its top speed, gained in a tick. */
    private static final double FLYING_ACCELERATION = 0.1;

    private final Creature self;
    private final EnemyBrain brain;
    private final Terrain terrain;
    private final CreatureRoster roster;

    Enemy(Creature self, EnemyBrain brain, AttackContext context) {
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

    int facing() {
        return self.fighter().locomotion().facing();
    }

    double tilesFromPost() {
        return self.body().x() - brain.postX();
    }

    int sideOfPlayer() {
        Optional<Creature> player = roster.livingPlayer();
        return player.isPresent() && player.get().body().x() < self.body().x() ? -1 : 1;
    }

    double tilesToPlayer() {
        Optional<Creature> player = roster.livingPlayer();
        return player.isPresent()
                ? Math.abs(player.get().body().x() - self.body().x())
                : Double.POSITIVE_INFINITY;
    }

    boolean seesPlayer() {
        Optional<Creature> player = roster.livingPlayer();
        if (player.isEmpty()
                || tilesToPlayer() > Math.max(SIGHT_TILES, nextAttack().reachTiles())) {
            return false;
        }
        Body target = player.get().body();
        return Math.abs(target.y() - self.body().y()) <= SIGHT_HEIGHT_TILES
                && terrain.hasLineOfSight(self.body().x(), self.shoulderY(), target.x(), target.middleY());
    }

    boolean canReachPlayer() {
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
    boolean canWalk(int side) {
        Body body = self.body();
        double ahead = body.x() + side * (body.halfWidth() + 0.25);
        TileType atFeet = terrain.atPoint(ahead, body.y() + 0.5);
        return terrain.atPoint(ahead, body.y() - 0.5).canBeStoodOn()
                && !atFeet.isSolid()
                && atFeet != TileType.SPIKES
                && !terrain.atPoint(ahead, body.y() + body.height() - 0.1).isSolid();
    }

    boolean isReadyToAttack() {
        return self.trigger().cooldownTicks() == 0 && !brain.attackTimer().isResting();
    }

    /** Never off a ledge. */
    void walk(double heading) {
        Locomotion legs = self.fighter().locomotion();
        legs.face(heading);
        legs.steer(heading != 0 && canWalk(legs.facing()) ? heading : 0);
    }

    /** Towards a point that lies this far from the prey. Only wings can follow it upwards. */
    void moveTowardsPlayer(double aside, double above) {
        Body body = self.body();
        Body target = roster.livingPlayer().orElseThrow().body();
        double dx = Math.max(-1, Math.min(1, target.x() + aside - body.x()));
        double dy = Math.max(-1, Math.min(1, target.y() + above - body.y()));
        if (self.kind().movementStyle() == MovementStyle.FLIES) {
            facePlayer();
            double acceleration = self.kind().topSpeed() * FLYING_ACCELERATION;
            body.setSpeedX(body.speedX() + dx * acceleration);
            body.setSpeedY(body.speedY() + dy * acceleration);
        } else {
            walk(dx);
        }
    }

    /** Along its aim. On foot it stops at a ledge. */
    void dash(double speed) {
        int aim = self.aimDegrees();
        if (self.kind().movementStyle() == MovementStyle.FLIES) {
            self.body().setSpeedX(Angles.cos(aim) * speed);
            self.body().setSpeedY(Angles.sin(aim) * speed);
        } else {
            self.fighter().knockBack(canWalk(facing()) ? facing() * speed : 0, 0);
        }
    }

    /** Asks its observer, which listens only while an attack could follow. Only a dart is stopped by walls. */
    boolean heardPlayerMove() {
        Optional<Creature> player = roster.livingPlayer();
        return player.isPresent()
                && player.get()
                        .movementObservers()
                        .pollSentry(
                                self.id(),
                                isReadyToAttack()
                                        && (self.kind() == CreatureKind.EYE ? canReachPlayer() : isPlayerInReach()));
    }

    void facePlayer() {
        walk(0);
        self.fighter().locomotion().face(sideOfPlayer());
    }

    /** Takes aim now and strikes after the wind-up, so that a player who moves in time is missed. */
    void attack() {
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
