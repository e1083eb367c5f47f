package patternkeep.assets.scenery;

import java.awt.geom.Point2D;

/** Paints a pattern of boulders. Each pixel belongs to the nearest of some random points (a Voronoi diagram). */
record RockTexturePainter(int seed, int width, int height) {
    /** Slants the cracks, like the layers of a cliff. */
    private static final double LEAN = 0.3;

    /** Paints the side of each boulder that faces the given direction. */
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
