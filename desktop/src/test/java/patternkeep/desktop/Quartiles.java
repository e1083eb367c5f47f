package patternkeep.desktop;

import java.util.Arrays;
import java.util.Locale;

/** The median of a benchmark's measurements, and the range that holds the middle half of them. */
record Quartiles(double lower, double median, double upper) {
    static Quartiles of(double[] measurements) {
        double[] sorted = Arrays.stream(measurements).sorted().toArray();
        return new Quartiles(sorted[sorted.length / 4], sorted[sorted.length / 2], sorted[sorted.length * 3 / 4]);
    }

    String in(String unit) {
        String number = median < 20 ? "%.2f" : "%,.0f";
        return String.format(
                Locale.ROOT, number + " %s (" + number + " to " + number + ")", median, unit, lower, upper);
    }
}
