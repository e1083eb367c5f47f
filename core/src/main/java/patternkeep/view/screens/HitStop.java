package patternkeep.view.screens;

import patternkeep.rules.effects.GameEvent;
import patternkeep.tools.settings.Dial;
import patternkeep.tools.settings.Settings;

/** Decides when a blow holds the world still. Like a shake, it is a jolt that some players must be spared. */
final class HitStop {
    private static final int TICKS_FOR_A_BLOW = 4;
    private static final int TICKS_FOR_A_ROAR = 8;
    /** Half a second of play, so that no second holds three stops. */
    private static final int TICKS_BETWEEN = 30;

    private int ticksSinceLast = TICKS_BETWEEN;

    void tick() {
        ticksSinceLast = Math.min(ticksSinceLast + 1, TICKS_BETWEEN);
    }

    /** How long to hold the world for this event. Mostly 0. */
    int ticksFor(GameEvent event, int player, Settings settings) {
        if (ticksSinceLast < TICKS_BETWEEN || settings.get(Dial.SCREEN_SHAKE) == 0) {
            return 0;
        }
        int ticks = weightOf(event, player);
        if (ticks > 0) {
            ticksSinceLast = 0;
        }
        return ticks;
    }

    private static int weightOf(GameEvent event, int player) {
        if (event instanceof GameEvent.Cued cued) {
            return switch (cued.cue()) {
                case KILL, SHATTER -> TICKS_FOR_A_BLOW;
                case ROAR -> TICKS_FOR_A_ROAR;
                default -> 0;
            };
        }
        return event instanceof GameEvent.Struck && event.creature() == player ? TICKS_FOR_A_BLOW : 0;
    }
}
