package patternkeep.rules.physics;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** A moving box. Its position is the middle of its feet. */
public final class Body {
    /** In tiles a second. It is far above any speed in the game's own levels. */
    public static final double MAX_SPEED = 200;

    private static final double MAX_SIDE = 16;
    private static final double MAX_COORDINATE = 1e9;

    /** A stance may move many times in a tick. No level is this large, and a save can still hold such a position. */
    private static final double MAX_TRAVEL = 5e6;

    private final double halfWidth;
    private double height;
    private double x;
    private double y;
    private double speedX;
    private double speedY;
    private boolean onGround;

    public Body(double width, double height, double x, double y) {
        this.halfWidth = width / 2;
        this.height = height;
        this.x = x;
        this.y = y;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double halfWidth() {
        return halfWidth;
    }

    public double height() {
        return height;
    }

    public double middleY() {
        return y + height / 2;
    }

    public double speedX() {
        return speedX;
    }

    public double speedY() {
        return speedY;
    }

    public boolean onGround() {
        return onGround;
    }

    public void placeAt(double newX, double newY) {
        x = Math.abs(newX) > MAX_TRAVEL ? Math.copySign(MAX_TRAVEL, newX) : newX;
        y = Math.abs(newY) > MAX_TRAVEL ? Math.copySign(MAX_TRAVEL, newY) : newY;
    }

    public void setSpeedX(double speed) {
        speedX = speed;
    }

    public void setSpeedY(double speed) {
        speedY = speed;
    }

    void setHeight(double newHeight) {
        height = newHeight;
    }

    void setOnGround(boolean grounded) {
        onGround = grounded;
    }

    /** Whether the body comes within {@code reach} of a point. */
    public boolean isNear(double pointX, double pointY, double reach) {
        double gapX = Math.abs(pointX - x) - halfWidth;
        if (gapX > reach) {
            return false;
        }
        double gapY = Math.abs(pointY - middleY()) - height / 2;
        return (gapX > 0 ? gapX * gapX : 0) + (gapY > 0 ? gapY * gapY : 0) <= reach * reach;
    }

    public boolean overlaps(double left, double bottom, double right, double top) {
        return x + halfWidth > left && x - halfWidth < right && y + height > bottom && y < top;
    }

    public void save(SnapshotWriter out) {
        out.writeDouble(halfWidth * 2).writeDouble(height).writeDouble(x).writeDouble(y);
        out.writeDouble(speedX).writeDouble(speedY).writeBoolean(onGround);
    }

    public static Body restore(SnapshotReader in) {
        double width = in.readDouble(0, MAX_SIDE);
        double height = in.readDouble(0, MAX_SIDE);
        Body body = new Body(
                width,
                height,
                in.readDouble(-MAX_COORDINATE, MAX_COORDINATE),
                in.readDouble(-MAX_COORDINATE, MAX_COORDINATE));
        body.speedX = in.readDouble(-MAX_SPEED, MAX_SPEED);
        body.speedY = in.readDouble(-MAX_SPEED, MAX_SPEED);
        body.onGround = in.readBoolean();
        return body;
    }
}
