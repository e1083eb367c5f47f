package patternkeep.assets.scenery;

import java.util.stream.IntStream;

/** Paints a row of mountains that are at most {@code rise} pixels above the row {@code base}. */
record MountainRidgePainter(SeamlessNoise noise, int base, int rise) {
    void paint(CanvasBrush brush, PaintSource shade, PaintSource moonlit) {
        double[] crests =
                IntStream.range(0, brush.width()).mapToDouble(this::topY).toArray();
        brush.fillRegion(shade, (x, y) -> y >= crests[x]);
        brush.fillRegion(
                moonlit, (x, y) -> y >= crests[x] && moonlit.colourAt(x, y) != shade.colourAt(x, y) && isLit(x, y));
    }

    /** Noise alone gives flat tops, so a zigzag is mixed in to make peaks. */
    private double topY(double x) {
        double phase = x * noise.bumpsAcross() / noise.pictureWidth() + noise.at(x, 0);
        double zigzag = 2 * Math.abs(phase - Math.rint(phase));
        return base - rise * SeamlessNoise.interpolate(noise.at(x, 0), zigzag, 0.25);
    }

    /** Noise bends the border between the lit and the shaded side, so that it is not a straight line. */
    private boolean isLit(int x, int y) {
        double depth = y - topY(x);
        double spur = x + depth * (2.4 * noise.at(x, y) - 1.4);
        return topY(spur + 4) - topY(spur - 4) > depth / 24;
    }
}
