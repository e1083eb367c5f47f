package patternkeep.rules.stances;

import patternkeep.rules.TickRate;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;

/** A fighter's running and falling. Lengths are in tiles, speeds in tiles a second, and y points up. */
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

    /** The height of its feet. */
    public double y() {
        return body.y();
    }

    /** Whether its last move ended on a floor or a platform. */
    public boolean onGround() {
        return body.onGround();
    }

    /** Its horizontal speed, in tiles a second. It is positive to the right. */
    public double speedX() {
        return body.speedX();
    }

    /** Its vertical speed, in tiles a second. It is positive upwards. */
    public double speedY() {
        return body.speedY();
    }

    /** Replaces the speed to the right. It is kept from -200 to 200. */
    public void setSpeedX(double speed) {
        body.setSpeedX(limited(speed, Body.MAX_SPEED));
    }

    /** Replaces the speed upwards. It is kept from -200 to 200. */
    public void setSpeedY(double speed) {
        body.setSpeedY(limited(speed, Body.MAX_SPEED));
    }

    private static double limited(double value, double max) {
        if (Math.abs(value) <= max) {
            return value;
        }
        return Double.isNaN(value) ? 0 : Math.copySign(max, value);
    }

    /** Presses or releases the button for one side: -1 is left, and 1 is right. If both are held, the later one wins. */
    public void hold(int side, boolean held) {
        if (side < 0) {
            leftHeld = held;
        } else {
            rightHeld = held;
        }
        steer(held ? side : (rightHeld ? 1 : 0) - (leftHeld ? 1 : 0));
    }

    /** Sets where it wants to run: from -1, full speed to the left, to 1, full speed to the right. */
    public void steer(double newHeading) {
        heading = limited(newHeading, 1);
        face(heading);
    }

    /** Turns it left for a negative number, and right for a positive one. */
    public void face(double side) {
        if (side != 0) {
            facing = side < 0 ? -1 : 1;
        }
    }

    /** -1 if it faces left, and 1 if it faces right. */
    public int facing() {
        return facing;
    }

    /** Where it wants to run, from -1 to 1. */
    public double heading() {
        return heading;
    }

    /** Whether it was knocked back a moment ago, and cannot steer well yet. */
    public boolean staggered() {
        return staggerTicks > 0;
    }

    void stop() {
        leftHeld = false;
        rightHeld = false;
        heading = 0;
    }

    void stagger(double speed) {
        setSpeedX(speed);
        staggerTicks = STAGGER_TICKS;
    }

    /**
     * Speeds up or slows down towards the direction in which it wants to run. Call it once in each tick. With a pace of
     * 1 it reaches its normal top speed, and with 0.5 half of that.
     */
    public void run(double pace) {
        double grip = topSpeed / SECONDS_TO_FULL_SPEED * (body.onGround() ? 1 : AIR_GRIP);
        if (staggered()) {
            staggerTicks--;
            grip = STAGGER_BRAKING;
        }
        double maxChange = grip * TickRate.SECONDS_PER_TICK;
        double wanted = heading * topSpeed * pace;
        double gap = wanted - body.speedX();
        setSpeedX(Math.abs(gap) <= maxChange ? wanted : body.speedX() + Math.copySign(maxChange, gap));
    }

    /** Applies one tick of gravity: 1 is normal gravity, and 0.5 is half. */
    public void fall(double gravityShare) {
        setSpeedY(Math.max(-FASTEST_FALL, body.speedY() - GRAVITY * gravityShare * TickRate.SECONDS_PER_TICK));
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
