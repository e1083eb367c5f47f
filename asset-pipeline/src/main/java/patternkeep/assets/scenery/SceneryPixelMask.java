package patternkeep.assets.scenery;

import java.awt.geom.Point2D;

/** A set of pixels. The palette has no transparency levels, so soft edges use ordered dithering. */
interface SceneryPixelMask {
    boolean contains(int x, int y);

    /** Whether this pixel is on in an even pattern that covers a share, from 0 to 1, of all pixels. */
    static boolean isInDither(int x, int y, double share) {
        int fine = 2 * ((x ^ y) & 1) + (y & 1);
        int coarse = 2 * (((x ^ y) >> 1) & 1) + ((y >> 1) & 1);
        return share * 16 > 4 * fine + coarse + 0.5;
    }

    /** A gradient from no pixels at one row to all pixels at the other row and beyond it. */
    static SceneryPixelMask fade(int emptyRow, int fullRow) {
        return (x, y) -> isInDither(x, y, (y - emptyRow) / (double) (fullRow - emptyRow));
    }

    static SceneryPixelMask glow(int centreX, int centreY, int fullRadius, int emptyRadius) {
        return (x, y) -> {
            double distance = Point2D.distance(x, y, centreX, centreY);
            return isInDither(x, y, (emptyRadius - distance) / (emptyRadius - fullRadius));
        };
    }

    /** Patches that are thickest along the middle of a band of rows. The cover runs from 0 to 1. */
    static SceneryPixelMask cloud(SeamlessNoise noise, int top, int height, double cover) {
        return (x, y) -> {
            double offCentre = 2.0 * (y - top) / height - 1;
            if (Math.abs(offCentre) > 1) {
                return false;
            }
            double density = noise.at(x, y) + cover - 1 - 0.5 * offCentre * offCentre;
            return isInDither(x, y, 0.5 + density * 24);
        };
    }
}
