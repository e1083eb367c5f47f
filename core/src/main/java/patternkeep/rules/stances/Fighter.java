package patternkeep.rules.stances;

import static patternkeep.rules.DesignPattern.STATE;

import java.util.function.Consumer;
import patternkeep.rules.Role;
import patternkeep.rules.effects.EffectCue;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.CollisionResolver;

/** A body that takes orders. It passes each one to its current stance, and never asks which stance that is. */
@Role(pattern = STATE, as = "context")
public final class Fighter {
    /** A jump that was pressed this shortly before landing happens on landing. */
    private static final int JUMP_BUFFER_TICKS = 6;

    private static final double AIR_DRAG = 0.9;

    private final Body body;
    private final double fullHeight;
    private final Locomotion locomotion;
    private final Stamina stamina = new Stamina();
    private final CollisionResolver collisions;
    private final Consumer<EffectCue> announcer;
    private Stance stance = new StandingStance(0);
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
            body.setSpeedY(speedY);
            become(JumpingStance.falling());
        }
    }

    public void tick() {
        boolean wasStrong = stamina.isStrong();
        slammed = false;
        collisions.moveWithLift(body);
        collisions.resize(body, fullHeight * stance.heightShare());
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

    /** A tick on wings, which know no stance and no gravity. */
    public void tickFlying() {
        collisions.move(body, true);
        body.setSpeedX(body.speedX() * AIR_DRAG);
        body.setSpeedY(body.speedY() * AIR_DRAG);
    }

    void become(Stance next) {
        stance.exit(this);
        stance = next;
        stance.enter(this);
    }

    void move() {
        collisions.move(body, false);
    }

    /** Moves through platforms, and through cracked stone by breaking it. */
    void moveThroughPlatforms() {
        collisions.move(body, true);
        if (body.onGround() && collisions.smashUnder(body)) {
            announce(EffectCue.CRUMBLE);
            collisions.move(body, true);
        }
    }

    void slam() {
        slammed = true;
        announce(EffectCue.SLAM);
    }

    void announce(EffectCue cue) {
        announcer.accept(cue);
    }

    void bufferJump() {
        jumpBufferTicks = JUMP_BUFFER_TICKS;
    }

    boolean isJumpHeld() {
        return jumpHeld;
    }

    boolean isDuckHeld() {
        return duckHeld;
    }

    boolean hasHeadroom() {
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

    public Locomotion locomotion() {
        return locomotion;
    }

    public Stamina stamina() {
        return stamina;
    }

    public void save(SnapshotWriter out) {
        out.writeBoolean(jumpHeld)
                .writeBoolean(duckHeld)
                .writeLong(jumpBufferTicks)
                .writeString(stance.name());
        stance.save(out);
        locomotion.save(out);
        stamina.save(out);
    }

    public void restore(SnapshotReader in) {
        jumpHeld = in.readBoolean();
        duckHeld = in.readBoolean();
        jumpBufferTicks = in.readInt();
        stance = Stance.restore(in);
        locomotion.restore(in);
        stamina.restore(in);
    }
}
