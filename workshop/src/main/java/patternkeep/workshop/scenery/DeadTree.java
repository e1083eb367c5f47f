package patternkeep.workshop.scenery;

import java.awt.geom.Ellipse2D;
import java.util.Random;

/** Grows a bare, crooked tree: each limb tapers, wanders, and forks into two thinner ones. */
final class DeadTree {
    private static final double THINNEST_PIXELS = 0.7;
    private static final int JOINTS_PER_LIMB = 3;

    private final Brush brush;
    private final Ink ink;
    private final Random random;

    DeadTree(Brush brush, Ink ink, int seed) {
        this.brush = brush;
        this.ink = ink;
        this.random = new Random(seed * 7919L);
    }

    /** The lean is in radians from straight up. */
    void grow(double x, double y, double lean, double length, double girth) {
        if (girth < THINNEST_PIXELS) {
            return;
        }
        for (int joint = 0; joint < JOINTS_PER_LIMB; joint++) {
            lean = lean * 0.94 + between(-0.36, 0.36);
            for (int step = 0; step < length / JOINTS_PER_LIMB; step++) {
                x += StrictMath.sin(lean);
                y -= StrictMath.cos(lean);
                girth *= 1 - 0.2 / length;
                brush.dab(ink, (int) Math.floor(x), (int) Math.floor(y));
                brush.fill(ink, new Ellipse2D.Double(x - girth / 2, y - girth / 2, girth, girth));
            }
        }
        int side = random.nextBoolean() ? 1 : -1;
        grow(x, y, lean + side * between(0.2, 0.5), length * between(0.65, 0.85), girth * 0.84);
        grow(x, y, lean - side * between(0.6, 1.1), length * between(0.5, 0.8), girth * 0.62);
    }

    private double between(double least, double most) {
        return Noise.mix(least, most, random.nextDouble());
    }
}
