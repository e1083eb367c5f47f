package patternkeep.rules.stances;

import patternkeep.rules.TickRate;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;

/** Turns the wish to go left or right into speed, and lets gravity pull. */
public final class Locomotion {
    private static final double SECONDS_TO_FULL_SPEED = 0.09;
    private static final double AIR_GRIP = 0.65;
    private static final double GRAVITY = 70;
    private static final double FASTEST_FALL = 22;
    private static final int STAGGER_TICKS = 10;
    private static final double STAGGER_BRAKING = 35;

    private final Body body;
    private final double topSpeed;
    private boolean leftHeld;
    private boolean rightHeld;
    private double heading;
    private int facing = 1;
    private int staggerTicks;

    Locomotion(Body body, double topSpeed) {
        this.body = body;
        this.topSpeed = topSpeed;
    }

    /** With both sides held, the later one wins; letting it go returns to the other. */
    public void hold(int side, boolean held) {
        if (side < 0) {
            leftHeld = held;
        } else {
            rightHeld = held;
        }
        steer(held ? side : (rightHeld ? 1 : 0) - (leftHeld ? 1 : 0));
    }

    /** From -1, full speed to the left, to 1, full speed to the right. */
    public void steer(double newHeading) {
        heading = newHeading;
        face(heading);
    }

    public void face(double side) {
        if (side != 0) {
            facing = side < 0 ? -1 : 1;
        }
    }

    public int facing() {
        return facing;
    }

    public double heading() {
        return heading;
    }

    public boolean staggered() {
        return staggerTicks > 0;
    }

    void stop() {
        leftHeld = false;
        rightHeld = false;
        heading = 0;
    }

    void stagger(double speed) {
        body.setSpeedX(speed);
        staggerTicks = STAGGER_TICKS;
    }

    void run(double pace) {
        double grip = topSpeed / SECONDS_TO_FULL_SPEED * (body.onGround() ? 1 : AIR_GRIP);
        if (staggered()) {
            staggerTicks--;
            grip = STAGGER_BRAKING;
        }
        double most = grip * TickRate.SECONDS_PER_TICK;
        double wanted = heading * topSpeed * pace;
        double gap = wanted - body.speedX();
        body.setSpeedX(Math.abs(gap) <= most ? wanted : body.speedX() + Math.copySign(most, gap));
    }

    void fall(double gravityShare) {
        body.setSpeedY(Math.max(-FASTEST_FALL, body.speedY() - GRAVITY * gravityShare * TickRate.SECONDS_PER_TICK));
    }

    void save(SnapshotWriter out) {
        out.writeBoolean(leftHeld)
                .writeBoolean(rightHeld)
                .writeDouble(heading)
                .writeLong(facing)
                .writeLong(staggerTicks);
    }

    void restore(SnapshotReader in) {
        leftHeld = in.readBoolean();
        rightHeld = in.readBoolean();
        heading = in.readDouble(-1, 1);
        facing = in.readInt(-1, 1);
        staggerTicks = in.readInt();
    }
}
