package patternkeep.view.play;

import patternkeep.rules.effects.GameEvent;
import patternkeep.settings.NumberSetting;
import patternkeep.settings.Settings;

/** Decides when a hit freezes the game for a moment (a hit stop). Turning screen shake off also turns this off. */
final class HitStopTimer {
    private static final int HIT_TICKS = 4;
    private static final int ROAR_TICKS = 8;
    /** Half a second, so that there are never three stops in one second. */
    private static final int MIN_TICKS_BETWEEN = 30;

    private int ticksSinceLast = MIN_TICKS_BETWEEN;

    void tick() {
        ticksSinceLast = Math.min(ticksSinceLast + 1, MIN_TICKS_BETWEEN);
    }

    /** The number of ticks to freeze for this event. Usually 0. */
    int ticksFor(GameEvent event, int player, Settings settings) {
        if (ticksSinceLast < MIN_TICKS_BETWEEN || settings.get(NumberSetting.SCREEN_SHAKE) == 0) {
            return 0;
        }
        int ticks = stopTicksOf(event, player);
        if (ticks > 0) {
            ticksSinceLast = 0;
        }
        return ticks;
    }

    private static int stopTicksOf(GameEvent event, int player) {
        if (event instanceof GameEvent.Cued cued) {
            return switch (cued.cue()) {
                case KILL, SHATTER -> HIT_TICKS;
                case ROAR -> ROAR_TICKS;
                default -> 0;
            };
        }
        return event instanceof GameEvent.Struck && event.creature() == player ? HIT_TICKS : 0;
    }
}
