package patternkeep.workshop.scenery;

import java.util.stream.IntStream;

/** A skyline of hills that rise at most so many pixels above a base row. */
record Ridge(Noise noise, int base, int rise) {
    void paint(Brush brush, Ink shade, Ink moonlit) {
        double[] crests =
                IntStream.range(0, brush.width()).mapToDouble(this::crest).toArray();
        brush.cover(shade, (x, y) -> y >= crests[x]);
        brush.cover(moonlit, (x, y) -> y >= crests[x] && moonlit.at(x, y) != shade.at(x, y) && facesTheMoon(x, y));
    }

    /** Noise alone has flat tops. A zigzag, with a peak for each of its bumps, sharpens them. */
    private double crest(double x) {
        double phase = x * noise.bumpsAcross() / noise.pictureWidth() + noise.at(x, 0);
        double zigzag = 2 * Math.abs(phase - Math.rint(phase));
        return base - rise * Noise.mix(noise.at(x, 0), zigzag, 0.25);
    }

    /** The line between light and shade wanders as it comes down from a peak, like a spur. */
    private boolean facesTheMoon(int x, int y) {
        double depth = y - crest(x);
        double spur = x + depth * (2.4 * noise.at(x, y) - 1.4);
        return crest(spur + 4) - crest(spur - 4) > depth / 24;
    }
}
