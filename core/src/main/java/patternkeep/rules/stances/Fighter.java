package patternkeep.rules.stances;

import static patternkeep.rules.DesignPattern.STATE;

import java.util.function.Consumer;
import patternkeep.rules.Role;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Collisions;

/** A body that takes orders. It passes each one to its current stance, and never asks which stance that is. */
@Role(pattern = STATE, as = "context")
public final class Fighter {
    /** A jump that was pressed this shortly before landing happens on landing. */
    private static final int JUMP_BUFFER_TICKS = 6;

    private static final double AIR_DRAG = 0.9;

    private final Body body;
    private final double fullHeight;
    private final Legs legs;
    private final Stamina stamina = new Stamina();
    private final Collisions collisions;
    private final Consumer<Cue> announcer;
    private Stance stance = new Standing(0);
    private boolean jumpHeld;
    private boolean duckHeld;
    private int jumpWishTicks;
    private boolean slammed;

    public Fighter(Body body, double fullHeight, double topSpeed, Collisions collisions, Consumer<Cue> announcer) {
        this.body = body;
        this.fullHeight = fullHeight;
        this.legs = new Legs(body, topSpeed);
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

    public void letGo() {
        legs.stop();
        jumpWishTicks = 0;
        endJump();
        standUp();
    }

    public void knockBack(double speedX, double speedY) {
        legs.stagger(speedX);
        if (speedY > 0) {
            body.setSpeedY(speedY);
            become(Jumping.falling());
        }
    }

    public void tick() {
        boolean wasStrong = stamina.strong();
        slammed = false;
        collisions.ride(body);
        collisions.resize(body, fullHeight * stance.heightShare());
        stance.tick(this);
        if (jumpWishTicks > 0 && body.onGround()) {
            jumpWishTicks = 0;
            stance.jump(this);
        }
        jumpWishTicks = Math.max(0, jumpWishTicks - 1);
        if (stamina.strong() && !wasStrong) {
            announce(Cue.STRONG);
        }
    }

    /** A tick on wings, which know no stance and no gravity. */
    public void glide() {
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
    void plunge() {
        collisions.move(body, true);
        if (body.onGround() && collisions.smashUnder(body)) {
            announce(Cue.CRUMBLE);
            collisions.move(body, true);
        }
    }

    void slam() {
        slammed = true;
        announce(Cue.SLAM);
    }

    void announce(Cue cue) {
        announcer.accept(cue);
    }

    void rememberJump() {
        jumpWishTicks = JUMP_BUFFER_TICKS;
    }

    boolean holdsJump() {
        return jumpHeld;
    }

    boolean wantsToDuck() {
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

    public Legs legs() {
        return legs;
    }

    public Stamina stamina() {
        return stamina;
    }

    public void save(SnapshotWriter out) {
        out.flag(jumpHeld).flag(duckHeld).whole(jumpWishTicks).text(stance.name());
        stance.save(out);
        legs.save(out);
        stamina.save(out);
    }

    public void restore(SnapshotReader in) {
        jumpHeld = in.flag();
        duckHeld = in.flag();
        jumpWishTicks = in.whole();
        stance = Stance.restore(in);
        legs.restore(in);
        stamina.restore(in);
    }
}
