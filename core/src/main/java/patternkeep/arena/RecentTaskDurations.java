package patternkeep.arena;

import java.util.Arrays;

/** The latest durations of a repeated task, in milliseconds. */
public final class RecentTaskDurations {
    /** Two seconds of ticks. */
    public static final int KEPT = 120;

    private final double[] samples = new double[KEPT];
    private int next;
    private int count;

    public void add(long nanoseconds) {
        samples[next] = nanoseconds / 1e6;
        next = (next + 1) % KEPT;
        count = Math.min(count + 1, KEPT);
    }

    /** 0 is the latest duration. Returns 0 if there are not that many yet. */
    public double ago(int steps) {
        return samples[Math.floorMod(next - 1 - steps, KEPT)];
    }

    public double mean() {
        return count == 0 ? 0 : Arrays.stream(samples).sum() / count;
    }

    public double max() {
        return Arrays.stream(samples).max().orElseThrow();
    }
}
