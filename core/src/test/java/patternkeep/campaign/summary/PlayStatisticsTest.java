package patternkeep.campaign.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.replay.timeline.RewindTimeline;

class PlayStatisticsTest {
    @Test
    void oldUsesStillCountAndRecentOnesCanStillBeRewound() {
        PlayStatistics statistics = new PlayStatistics();
        IntStream.rangeClosed(1, 100)
                .forEach(thousands -> statistics.add(thousands * 1_000, SummaryPatternUseKind.SNAPSHOT));
        statistics.forgetAfter(100_000 - RewindTimeline.STEPS_KEPT);
        assertThat(statistics.counts()).containsExactly(Map.entry(SummaryPatternUseKind.SNAPSHOT, 94));
    }
}
