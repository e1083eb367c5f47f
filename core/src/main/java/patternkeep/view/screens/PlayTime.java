package patternkeep.view.screens;

import java.util.Locale;
import patternkeep.rules.Ticks;

/** Ticks as a clock shows them. */
final class PlayTime {
    private PlayTime() {}

    static String of(int ticks) {
        int seconds = ticks / Ticks.PER_SECOND;
        return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }
}
