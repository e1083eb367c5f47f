package patternkeep.assets.sound;

/** A value that passes through evenly spaced points as a layer's progress goes from 0 to 1, then holds the last. */
final class InterpolatedCurve {
    private final double[] points;

    InterpolatedCurve(double[] points) {
        this.points = points.clone();
    }

    double linear(double progress) {
        if (points.length == 1) {
            return points[0];
        }
        double position = position(progress);
        int index = (int) position;
        return points[index] + (pointAfter(index) - points[index]) * (position - index);
    }

    /** Interpolates by equal ratios, which is how people hear frequency. */
    double geometric(double progress) {
        double position = position(progress);
        int index = (int) position;
        double ratio = pointAfter(index) / points[index];
        return ratio == 1 ? points[index] : points[index] * StrictMath.pow(ratio, position - index);
    }

    private double position(double progress) {
        return Math.min(progress, 1) * (points.length - 1);
    }

    private double pointAfter(int index) {
        return points[Math.min(index + 1, points.length - 1)];
    }
}
