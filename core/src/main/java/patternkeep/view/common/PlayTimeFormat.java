package patternkeep.view.common;

import java.util.Locale;
import patternkeep.rules.TickRate;

/** Formats a number of ticks as minutes and seconds. */
public final class PlayTimeFormat {
    private PlayTimeFormat() {}

    public static String toSeconds(long ticks) {
        long seconds = ticks / TickRate.PER_SECOND;
        return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }

    /** Hundredths of a second are precise enough to show a difference of one tick. */
    public static String toHundredths(int ticks) {
        int hundredths = Math.round(ticks % TickRate.PER_SECOND * 100f / TickRate.PER_SECOND);
        return toSeconds(ticks) + String.format(Locale.ROOT, ".%02d", hundredths);
    }
}
