package patternkeep.view.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.rules.EffectCue;
import patternkeep.rules.TickRate;
import patternkeep.rules.effects.GameEvent;
import patternkeep.settings.NumberSetting;
import patternkeep.settings.Settings;

class HitStopTimerTest {
    private static final GameEvent KILL = new GameEvent.Cued(EffectCue.KILL, 2, 0, 0);

    /** The real times, in ticks, at which the game freezes if there is a kill on every tick. */
    private static List<Integer> stops(Settings settings) {
        HitStopTimer hitStop = new HitStopTimer();
        List<Integer> stops = new ArrayList<>();
        for (int now = 0; now < 600; now++) {
            hitStop.tick();
            int ticks = hitStop.ticksFor(KILL, 1, settings);
            if (ticks > 0) {
                stops.add(now);
            }
            now += ticks;
        }
        return stops;
    }

    @Test
    void noSecondHoldsThreeStops() {
        List<Integer> stops = stops(Settings.defaults());

        assertThat(stops).hasSizeGreaterThan(10);
        for (int i = 2; i < stops.size(); i++) {
            assertThat(stops.get(i) - stops.get(i - 2)).isGreaterThan(TickRate.PER_SECOND);
        }
    }

    @Test
    void withoutScreenShakeThereIsNone() {
        assertThat(stops(Settings.defaults().with(NumberSetting.SCREEN_SHAKE, 0)))
                .isEmpty();
    }
}
