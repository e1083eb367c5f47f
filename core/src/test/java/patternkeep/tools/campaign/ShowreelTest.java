package patternkeep.tools.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.timeline.Entry;

class ShowreelTest {
    private static Showreel.Cut next(Showreel reel) {
        Optional<Showreel.Cut> cut = reel.next();
        for (; cut.isEmpty(); cut = reel.next()) {
            LockSupport.parkNanos(100_000);
        }
        return cut.get();
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theWatchersWorldFollowsTheBotsExactly() {
        try (Showreel reel = new Showreel(1, 7, (level, timeline) -> {})) {
            reel.start();
            Quest quest = ((Showreel.Cut.Opening) next(reel)).quest();
            double start = quest.player().body().x();
            for (int moves = 0; moves < 200; moves++) {
                for (Entry entry : ((Showreel.Cut.Move) next(reel)).entries()) {
                    if (entry instanceof Entry.Step step) {
                        quest.advance(step.commands());
                        assertThat(quest.world().fingerprint()).isEqualTo(step.fingerprint());
                    }
                }
            }
            assertThat(quest.player().body().x()).isGreaterThan(start + 5);
        }
    }
}
