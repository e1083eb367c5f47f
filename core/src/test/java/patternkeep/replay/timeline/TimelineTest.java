package patternkeep.replay.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import patternkeep.input.InputAction;
import patternkeep.level.Level;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;

class TimelineTest {
    private static final Level YARD = YardTestLevel.level();

    private final MapLevelRunner mapRunner = new MapLevelRunner(YARD.plan(), 1);
    private final RewindTimeline timeline = new RewindTimeline(mapRunner);

    @Property(tries = 4, seed = "1")
    void aRewindBringsBackThePastSilentlyWithItsCheckpoints(@ForAll long seed) {
        RandomInputPlayer randomPlayer = new RandomInputPlayer(seed);
        Random random = new Random(seed);
        List<LevelSnapshot> past = new ArrayList<>(List.of(mapRunner.snapshot()));
        List<GameEvent> events = new ArrayList<>();
        mapRunner.events().subscribe(events::add);
        int start = timeline.currentStep();
        for (int round = 0; round < 8; round++) {
            for (int step = random.nextInt(300); step >= 0; step--) {
                randomPlayer.play(mapRunner, timeline);
                past.add(mapRunner.snapshot());
            }
            events.clear();
            int target = Math.max(start, timeline.currentStep() - 1 - random.nextInt(200));
            assertThat(timeline.rewindTo(target)).isTrue();
            past.subList(target - start + 1, past.size()).clear();
            assertThat(timeline.currentStep()).isEqualTo(target);
            assertThat(mapRunner.snapshot()).isEqualTo(past.get(target - start));
            assertThat(events).isEmpty();
        }
    }

    @Test
    void theFingerprintFollowsTheSnapshot() {
        Map<Integer, Snapshot> seen = new HashMap<>();
        RandomInputPlayer randomPlayer = new RandomInputPlayer(2);
        for (int step = 0; step < 300; step++) {
            randomPlayer.play(mapRunner, timeline);
            Snapshot snapshot = mapRunner.world().save();
            int fingerprint = mapRunner.world().fingerprint();
            assertThat(MapLevelRunner.rerunFrom(snapshot).world().fingerprint()).isEqualTo(fingerprint);
            assertThat(seen.computeIfAbsent(fingerprint, key -> snapshot)).isEqualTo(snapshot);
        }
    }

    @Test
    void aCheckpointLitAgainIsTheNewOne() {
        int first = runToCheckpoint();
        mapRunner.retry();
        timeline.recordChange("retry");
        timeline.rewindTo(0);
        assertThat(mapRunner.hasCheckpoint()).isFalse();
        idle(7);
        assertThat(runToCheckpoint()).isEqualTo(first + 7);
        idle(30);
        mapRunner.retry();
        assertThat(mapRunner.world().ticks()).isEqualTo(first + 7);
    }

    @Test
    void aRewindGoesBackThroughARetryAndADeath() {
        runToCheckpoint();
        idle(20);
        LevelSnapshot alive = mapRunner.snapshot();
        int step = timeline.currentStep();
        idle(1);
        mapRunner.player().moveBy(0, -20);
        timeline.recordChange("move into a pit");
        idle(10);
        mapRunner.retry();
        timeline.recordChange("retry");
        assertThat(timeline.currentStep())
                .isEqualTo(step + 11)
                .isGreaterThan(mapRunner.world().ticks());
        timeline.rewindTo(timeline.currentStep() - 1);
        assertThat(mapRunner.world().outcome()).isEqualTo(LevelOutcome.LOST);
        timeline.rewindTo(step);
        assertThat(mapRunner.snapshot()).isEqualTo(alive);
    }

    @Test
    void theOldestStepsAreForgottenAndARewindStopsThere() {
        idle(RewindTimeline.STEPS_KEPT + 300);
        assertThat(timeline.oldestStep()).isBetween(300 - RewindTimeline.STEPS_PER_KEYFRAME, 300);
        assertThat(timeline.rewindTo(0)).isTrue();
        assertThat(mapRunner.world().ticks()).isEqualTo(timeline.oldestStep());
        assertThat(timeline.rewindTo(0)).isFalse();
    }

    @Test
    void segmentsRunAgainToTheStepAskedFor() {
        idle(130);
        mapRunner.player().moveBy(1, 0);
        timeline.recordChange("move");
        idle(20);
        Snapshot wanted = mapRunner.world().save();
        idle(5);
        List<TimelineSegment> segments = timeline.segments(125, 150);
        assertThat(segments).extracting(TimelineSegment::firstStep).containsExactly(120, 130);
        assertThat(segments).extracting(TimelineSegment::cause).containsExactly("", "move");
        MapLevelRunner rerun = MapLevelRunner.rerunFrom(segments.get(1).start());
        segments.get(1).steps().forEach(rerun::advance);
        assertThat(rerun.world().save()).isEqualTo(wanted);
    }

    private int runToCheckpoint() {
        for (int step = 0; step < 200 && !mapRunner.hasCheckpoint(); step++) {
            timeline.advance(List.of(InputAction.RIGHT.onPress()));
        }
        assertThat(mapRunner.hasCheckpoint()).isTrue();
        int tick = mapRunner.world().ticks();
        timeline.advance(List.of(InputAction.RIGHT.onRelease()));
        return tick;
    }

    private void idle(int steps) {
        for (int step = 0; step < steps; step++) {
            timeline.advance(List.of());
        }
    }
}
