package patternkeep.tools.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.tools.timeline.Timeline;

class ChronicleTest {
    @Test
    void oldFiringsStillCountAndRecentOnesCanStillBeTakenBack() {
        Chronicle chronicle = new Chronicle();
        IntStream.rangeClosed(1, 100).forEach(thousands -> chronicle.note(thousands * 1_000, Firing.SNAPSHOT));
        chronicle.forgetAfter(100_000 - Timeline.STEPS_KEPT);
        assertThat(chronicle.counts()).containsExactly(Map.entry(Firing.SNAPSHOT, 94));
    }
}
