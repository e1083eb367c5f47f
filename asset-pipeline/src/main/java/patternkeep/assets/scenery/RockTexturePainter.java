package patternkeep.assets.scenery;

import java.awt.geom.Point2D;

/** Breaks a surface into boulders: each pixel belongs to the nearest of some scattered points. */
record RockTexturePainter(int seed, int width, int height) {
    /** The cracks lean, as the layers of a cliff do. */
    private static final double LEAN = 0.3;

    /** Paints the side of each boulder that looks along the given offset. */
    void paintFaces(CanvasBrush brush, PaintSource ink, int towardX, int towardY) {
        brush.fillRegion(ink, (x, y) -> boulderAt(x, y) != boulderAt(x + towardX, y + towardY));
    }

    private int boulderAt(int x, int y) {
        double across = (x + y * LEAN) / width;
        double down = (double) y / height;
        double least = Double.MAX_VALUE;
        int nearest = 0;
        for (int row = (int) down - 1; row <= (int) down + 1; row++) {
            for (int column = (int) across - 1; column <= (int) across + 1; column++) {
                double pointX = column + SeamlessNoise.hash(seed, column, row);
                double pointY = row + SeamlessNoise.hash(seed + 1, column, row);
                double distance = Point2D.distanceSq(across, down, pointX, pointY);
                if (distance < least) {
                    least = distance;
                    nearest = row * 1000 + column;
                }
            }
        }
        return nearest;
    }
}
