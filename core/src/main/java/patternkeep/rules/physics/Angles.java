package patternkeep.rules.physics;

import java.util.stream.IntStream;

/** Sines and angles in whole degrees, anticlockwise from the right. The results are the same on every machine. */
public final class Angles {
    private static final int FULL_TURN = 360;
    private static final double[] SINES = IntStream.range(0, FULL_TURN)
            .mapToDouble(degrees -> StrictMath.sin(StrictMath.toRadians(degrees)))
            .toArray();

    private Angles() {}

    public static double sin(int degrees) {
        return SINES[Math.floorMod(degrees, FULL_TURN)];
    }

    public static double cos(int degrees) {
        return sin(degrees + 90);
    }

    public static int of(double dx, double dy) {
        return Math.floorMod(Math.round(StrictMath.toDegrees(StrictMath.atan2(dy, dx))), FULL_TURN);
    }
}
