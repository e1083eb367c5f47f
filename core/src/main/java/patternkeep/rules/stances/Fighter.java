package patternkeep.rules.stances;

import static patternkeep.rules.DesignPattern.STATE;

import java.util.function.Consumer;
import patternkeep.rules.ApiArguments;
import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.CollisionResolver;

/** A creature's body and its stance. It passes each button to the current stance, and never asks which one that is. */
@Role(pattern = STATE, as = "context")
public final class Fighter implements StanceContext {
    /** A jump that is pressed up to this long before landing happens on landing. */
    private static final int JUMP_BUFFER_TICKS = 6;

    private static final double AIR_DRAG = 0.9;
    private static final double MIN_HEIGHT_SHARE = 0.1;

    private final Body body;
    private final double fullHeight;
    private final Locomotion locomotion;
    private final Stamina stamina = new Stamina();
    private final CollisionResolver collisions;
    private final Consumer<EffectCue> announcer;
    private Stance stance = new StandingStance();
    private boolean jumpHeld;
    private boolean duckHeld;
    private int jumpBufferTicks;
    private boolean slammed;

    public Fighter(
            Body body,
            double fullHeight,
            double topSpeed,
            CollisionResolver collisions,
            Consumer<EffectCue> announcer) {
        this.body = body;
        this.fullHeight = fullHeight;
        this.locomotion = new Locomotion(body, topSpeed);
        this.collisions = collisions;
        this.announcer = announcer;
    }

    public void jump() {
        jumpHeld = true;
        stance.jump(this);
    }

    public void endJump() {
        jumpHeld = false;
    }

    public void duck() {
        duckHeld = true;
        stance.duck(this);
    }

    public void standUp() {
        duckHeld = false;
        stance.standUp(this);
    }

    public void dive() {
        stance.dive(this);
    }

    public void releaseAllButtons() {
        locomotion.stop();
        jumpBufferTicks = 0;
        endJump();
        standUp();
    }

    public void knockBack(double speedX, double speedY) {
        locomotion.stagger(speedX);
        if (speedY > 0) {
            locomotion.setSpeedY(speedY);
            become(new JumpingStance());
        }
    }

    public void tick() {
        boolean wasStrong = stamina.isStrong();
        slammed = false;
        collisions.moveWithLift(body);
        collisions.resize(body, heightFor(stance.heightShare()));
        stance.tick(this);
        if (jumpBufferTicks > 0 && body.onGround()) {
            jumpBufferTicks = 0;
            stance.jump(this);
        }
        jumpBufferTicks = Math.max(0, jumpBufferTicks - 1);
        if (stamina.isStrong() && !wasStrong) {
            announce(EffectCue.STRONG);
        }
    }

    private double heightFor(double share) {
        return share < 1 ? fullHeight * Math.max(MIN_HEIGHT_SHARE, share) : fullHeight;
    }

    /** One tick for a flying creature. It uses no stance and no gravity. */
    public void tickFlying() {
        collisions.move(body, true);
        body.setSpeedX(body.speedX() * AIR_DRAG);
        body.setSpeedY(body.speedY() * AIR_DRAG);
    }

    @Override
    public void become(Stance next) {
        ApiArguments.requireNonNull(next, "the next stance");
        stance.exit(this);
        stance = next;
        stance.enter(this);
    }

    @Override
    public void move() {
        collisions.move(body, false);
    }

    @Override
    public void moveThroughPlatforms() {
        collisions.move(body, true);
        if (body.onGround() && collisions.smashUnder(body)) {
            announce(EffectCue.CRUMBLE);
            collisions.move(body, true);
        }
    }

    @Override
    public void slam() {
        slammed = true;
        announce(EffectCue.SLAM);
    }

    @Override
    public void announce(EffectCue cue) {
        announcer.accept(cue);
    }

    @Override
    public void bufferJump() {
        jumpBufferTicks = JUMP_BUFFER_TICKS;
    }

    @Override
    public boolean isJumpHeld() {
        return jumpHeld;
    }

    @Override
    public boolean isDuckHeld() {
        return duckHeld;
    }

    @Override
    public boolean hasHeadroom() {
        return collisions.hasRoom(body, fullHeight);
    }

    /** Whether a dive ended in this tick. */
    public boolean slammed() {
        return slammed;
    }

    public Stance stance() {
        return stance;
    }

    public Body body() {
        return body;
    }

    @Override
    public Locomotion locomotion() {
        return locomotion;
    }

    @Override
    public Stamina stamina() {
        return stamina;
    }

    public void save(SnapshotWriter out) {
        out.writeBoolean(jumpHeld)
                .writeBoolean(duckHeld)
                .writeLong(jumpBufferTicks)
                .writeParticipant(stance);
        locomotion.save(out);
        stamina.save(out);
    }

    public void restore(SnapshotReader in) {
        jumpHeld = in.readBoolean();
        duckHeld = in.readBoolean();
        jumpBufferTicks = in.readInt();
        stance = in.readUnlessRemoved(Stance.class).orElseGet(StandingStance::new);
        locomotion.restore(in);
        stamina.restore(in);
    }
}
