package patternkeep.assets.scenery;

/** Smooth, seeded noise from 0 to 1. It repeats at the picture's width, so that backdrops have no seam. */
record SeamlessNoise(int seed, int pictureWidth, int bumpWidth, int bumpHeight) {
    double at(double x, double y) {
        return 0.58 * octave(x, y, 1) + 0.28 * octave(x, y, 2) + 0.14 * octave(x, y, 5);
    }

    int bumpsAcross() {
        return Math.max(1, pictureWidth / bumpWidth);
    }

    private double octave(double x, double y, int frequency) {
        int bumps = bumpsAcross() * frequency;
        double across = x * bumps / pictureWidth;
        double down = y * frequency / bumpHeight;
        int column = (int) Math.floor(across);
        int row = (int) Math.floor(down);
        int left = Math.floorMod(column, bumps);
        int right = Math.floorMod(column + 1, bumps);
        int salt = seed * 8 + frequency;
        double upper = interpolate(hash(salt, left, row), hash(salt, right, row), across - column);
        double lower = interpolate(hash(salt, left, row + 1), hash(salt, right, row + 1), across - column);
        return interpolate(upper, lower, down - row);
    }

    static double interpolate(double from, double to, double fraction) {
        return from + (to - from) * fraction;
    }

    /** A number from 0 to 1 that looks random, and is always the same for the same arguments. */
    static double hash(int seed, int x, int y) {
        int bits = seed * 0x2C1B3C6D + x * 0x297A2D39 + y * 0x632BE5AB;
        bits = (bits ^ (bits >>> 15)) * 0x85EBCA6B;
        bits = (bits ^ (bits >>> 13)) * 0xC2B2AE35;
        return (bits >>> 8) / (double) (1 << 24);
    }
}
