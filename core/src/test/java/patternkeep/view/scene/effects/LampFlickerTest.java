package patternkeep.view.scene.effects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.rules.EffectCue;
import patternkeep.rules.effects.GameEvent;

class LampFlickerTest {
    private static final GameEvent FLICKER = new GameEvent.Cued(EffectCue.FLICKER, 1, 0, 0);

    /** The ticks at which the light is darkest, if a flicker event comes every {@code every} ticks. */
    private static List<Integer> dips(int every, boolean reduced) {
        LampFlicker flicker = new LampFlicker();
        float[] light = new float[300];
        for (int tick = 0; tick < light.length; tick++) {
            if (tick % every == 0) {
                flicker.onNotify(FLICKER);
            }
            light[tick] = flicker.brightness(reduced);
            flicker.tick();
        }
        return IntStream.range(1, light.length - 1)
                .filter(tick -> light[tick] < light[tick - 1] && light[tick] <= light[tick + 1])
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 19, 1000})
    void noSecondHoldsMoreThanThreeFlashes(int every) {
        List<Integer> dips = dips(every, false);
        assertThat(dips).hasSizeGreaterThan(2);
        for (int i = 1; i < dips.size(); i++) {
            assertThat(dips.get(i) - dips.get(i - 1)).isGreaterThan(20);
        }
    }

    @Test
    void reducedFlashingDimsOnce() {
        assertThat(dips(1000, true)).hasSize(1);
    }

    @Test
    void snuffedLampsFadeOutSlowlyAndComeBack() {
        LampFlicker flicker = new LampFlicker();
        flicker.onNotify(new GameEvent.Cued(EffectCue.SNUFF, 1, 0, 0));
        float darkest = 1;
        for (int tick = 0; tick < 300; tick++) {
            float before = flicker.brightness(false);
            flicker.tick();
            assertThat(Math.abs(flicker.brightness(false) - before)).isLessThan(0.03f);
            darkest = Math.min(darkest, flicker.brightness(false));
        }
        assertThat(darkest).isZero();
        assertThat(flicker.brightness(false)).isEqualTo(1);
    }
}
