package patternkeep.bot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.rules.levels.MapLevelRunner;

class BackgroundBotDemoTest {
    private static BackgroundBotDemo.Update next(BackgroundBotDemo demo) {
        Optional<BackgroundBotDemo.Update> update = demo.poll();
        for (; update.isEmpty(); update = demo.poll()) {
            LockSupport.parkNanos(100_000);
        }
        return update.get();
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theWatchersWorldFollowsTheBotsExactly() {
        try (BackgroundBotDemo demo = new BackgroundBotDemo(1, 7, (level, timeline) -> {})) {
            demo.start();
            MapLevelRunner mapRunner = ((BackgroundBotDemo.Update.LevelStarted) next(demo)).mapRunner();
            double start = mapRunner.player().body().x();
            for (int moves = 0; moves < 200; moves++) {
                for (RewindTimelineEntry entry : ((BackgroundBotDemo.Update.MovePlayed) next(demo)).entries()) {
                    if (entry instanceof RewindTimelineEntry.Step step) {
                        mapRunner.advance(step.commands());
                        assertThat(mapRunner.world().fingerprint()).isEqualTo(step.fingerprint());
                    }
                }
            }
            assertThat(mapRunner.player().body().x()).isGreaterThan(start + 5);
        }
    }
}
