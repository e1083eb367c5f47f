package patternkeep.view.common;

import java.util.Locale;
import patternkeep.rules.TickRate;

/** Ticks as a clock shows them. */
public final class PlayTimeFormat {
    private PlayTimeFormat() {}

    public static String toSeconds(long ticks) {
        long seconds = ticks / TickRate.PER_SECOND;
        return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }

    /** To the hundredth, which tells any two numbers of ticks apart. */
    public static String toHundredths(int ticks) {
        return toSeconds(ticks)
                + String.format(
                        Locale.ROOT, ".%02d", Math.round(ticks % TickRate.PER_SECOND * 100f / TickRate.PER_SECOND));
    }
}
