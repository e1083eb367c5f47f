package patternkeep.view.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixedTimestepClockTest {
    private final FixedTimestepClock clock = new FixedTimestepClock();

    private int ticksIn(int frames, float secondsEach, double speed) {
        return IntStream.range(0, frames)
                .map(frame -> clock.ticksFor(secondsEach, speed))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 64, 128, 256})
    void aSecondIsSixtyTicksAtAnyFrameRate(int frames) {
        assertThat(ticksIn(frames, 1f / frames, 1)).isEqualTo(60);
    }

    @Test
    void halfSpeedHalvesTheTicks() {
        assertThat(ticksIn(64, 1f / 64, 0.5)).isEqualTo(30);
    }

    @Test
    void aStallIsNotCaughtUp() {
        assertThat(clock.ticksFor(10, 1)).isEqualTo(5);
        assertThat(clock.ticksFor(0, 1)).isZero();
    }

    @Test
    void aHitStopCostsItsTicksOnce() {
        clock.freeze(4);
        clock.freeze(4);
        assertThat(ticksIn(64, 1f / 64, 1)).isEqualTo(56);
    }
}
