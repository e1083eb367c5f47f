package patternkeep.workshop.sound;

/** A value that passes through evenly spaced points as a layer's progress goes from 0 to 1, then holds the last. */
final class Curve {
    private final double[] points;

    Curve(double[] points) {
        this.points = points.clone();
    }

    double linear(double progress) {
        if (points.length == 1) {
            return points[0];
        }
        double place = place(progress);
        int index = (int) place;
        return points[index] + (after(index) - points[index]) * (place - index);
    }

    /** Moves by equal ratios, which is how the ear measures frequency. */
    double geometric(double progress) {
        double place = place(progress);
        int index = (int) place;
        double ratio = after(index) / points[index];
        return ratio == 1 ? points[index] : points[index] * StrictMath.pow(ratio, place - index);
    }

    private double place(double progress) {
        return Math.min(progress, 1) * (points.length - 1);
    }

    private double after(int index) {
        return points[Math.min(index + 1, points.length - 1)];
    }
}
