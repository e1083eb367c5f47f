package patternkeep.view.screens;

import java.util.Locale;
import patternkeep.rules.Ticks;

/** Ticks as a clock shows them. */
final class PlayTime {
    private PlayTime() {}

    static String of(long ticks) {
        long seconds = ticks / Ticks.PER_SECOND;
        return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }

    /** To the hundredth, which tells any two numbers of ticks apart. */
    static String exactly(int ticks) {
        return of(ticks)
                + String.format(Locale.ROOT, ".%02d", Math.round(ticks % Ticks.PER_SECOND * 100f / Ticks.PER_SECOND));
    }
}
