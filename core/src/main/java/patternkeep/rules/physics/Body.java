package patternkeep.rules.physics;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** A moving box. Its position is the middle of its feet. */
public final class Body {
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
        x = newX;
        y = newY;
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
        double gapX = Math.max(0, Math.abs(pointX - x) - halfWidth);
        double gapY = Math.max(0, Math.abs(pointY - middleY()) - height / 2);
        return gapX * gapX + gapY * gapY <= reach * reach;
    }

    public void save(SnapshotWriter out) {
        out.real(halfWidth * 2).real(height).real(x).real(y);
        out.real(speedX).real(speedY).flag(onGround);
    }

    public static Body restore(SnapshotReader in) {
        Body body = new Body(in.real(), in.real(), in.real(), in.real());
        body.speedX = in.real();
        body.speedY = in.real();
        body.onGround = in.flag();
        return body;
    }
}
