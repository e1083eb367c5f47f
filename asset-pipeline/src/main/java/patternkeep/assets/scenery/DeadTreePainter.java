package patternkeep.assets.scenery;

import java.awt.geom.Ellipse2D;
import java.util.Random;

/** Paints a bare, crooked tree. Each limb gets thinner, bends at random, and splits into two. */
final class DeadTreePainter {
    private static final double THINNEST_PIXELS = 0.7;
    private static final int JOINTS_PER_LIMB = 3;

    private final CanvasBrush brush;
    private final PaintSource ink;
    private final Random random;

    DeadTreePainter(CanvasBrush brush, PaintSource ink, int seed) {
        this.brush = brush;
        this.ink = ink;
        this.random = new Random(seed * 7919L);
    }

    /** The lean is in radians from straight up. */
    void paintLimb(double x, double y, double lean, double length, double thickness) {
        if (thickness < THINNEST_PIXELS) {
            return;
        }
        for (int joint = 0; joint < JOINTS_PER_LIMB; joint++) {
            lean = lean * 0.94 + randomBetween(-0.36, 0.36);
            for (int step = 0; step < length / JOINTS_PER_LIMB; step++) {
                x += StrictMath.sin(lean);
                y -= StrictMath.cos(lean);
                thickness *= 1 - 0.2 / length;
                brush.paintPixel(ink, (int) Math.floor(x), (int) Math.floor(y));
                brush.fill(ink, new Ellipse2D.Double(x - thickness / 2, y - thickness / 2, thickness, thickness));
            }
        }
        int side = random.nextBoolean() ? 1 : -1;
        paintLimb(x, y, lean + side * randomBetween(0.2, 0.5), length * randomBetween(0.65, 0.85), thickness * 0.84);
        paintLimb(x, y, lean - side * randomBetween(0.6, 1.1), length * randomBetween(0.5, 0.8), thickness * 0.62);
    }

    private double randomBetween(double min, double max) {
        return SeamlessNoise.interpolate(min, max, random.nextDouble());
    }
}
