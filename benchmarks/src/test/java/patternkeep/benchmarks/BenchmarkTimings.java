package patternkeep.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/** Every iteration of one comparison, by contender and size. */
final class BenchmarkTimings {
    static final String GAME = "game";

    private final SortedMap<String, SortedMap<Integer, List<Double>>> scores = new TreeMap<>(
            Comparator.comparing((String contender) -> !contender.equals(GAME)).thenComparing(String::compareTo));

    void add(String contender, int size, double score) {
        List<Double> all = scores.computeIfAbsent(contender, any -> new TreeMap<>())
                .computeIfAbsent(size, any -> new ArrayList<>());
        all.add(score);
        Collections.sort(all);
    }

    List<Integer> sizes() {
        return List.copyOf(scores.get(GAME).keySet());
    }

    double median(String contender, int size) {
        return quantile(contender, size, 0.5);
    }

    private double quantile(String contender, int size, double share) {
        List<Double> all = scores.get(contender).get(size);
        return all.get((int) Math.round((all.size() - 1) * share));
    }

    /** As Markdown: the median, and in brackets the quartiles. */
    String table(String corner) {
        StringBuilder table = new StringBuilder("| " + corner + " |");
        sizes().forEach(size -> table.append(String.format(Locale.ROOT, " %,d |", size)));
        table.append("\n|").append("---|".repeat(sizes().size() + 1));
        for (String contender : scores.keySet()) {
            table.append("\n| ").append(contender).append(" |");
            for (int size : sizes()) {
                table.append(" %s (%s–%s) |"
                        .formatted(
                                figure(median(contender, size)),
                                figure(quantile(contender, size, 0.25)),
                                figure(quantile(contender, size, 0.75))));
            }
        }
        return table.toString();
    }

    static String figure(double value) {
        return String.format(Locale.ROOT, value < 100 ? "%.3g" : "%,.0f", value);
    }
}
