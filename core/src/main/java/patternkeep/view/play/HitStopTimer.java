package patternkeep.view.play;

import patternkeep.rules.effects.GameEvent;
import patternkeep.settings.NumberSetting;
import patternkeep.settings.Settings;

/** Decides when a blow holds the world still. Like a shake, it is a jolt that some players must be spared. */
final class HitStopTimer {
    private static final int HIT_TICKS = 4;
    private static final int ROAR_TICKS = 8;
    /** Half a second of play, so that no second holds three stops. */
    private static final int MIN_TICKS_BETWEEN = 30;

    private int ticksSinceLast = MIN_TICKS_BETWEEN;

    void tick() {
        ticksSinceLast = Math.min(ticksSinceLast + 1, MIN_TICKS_BETWEEN);
    }

    /** How long to hold the world for this event. Mostly 0. */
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
