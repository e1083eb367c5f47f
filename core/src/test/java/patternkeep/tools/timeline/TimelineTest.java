package patternkeep.tools.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import patternkeep.rules.commands.Action;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.history.Moment;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.levels.Level;

class TimelineTest {
    private static final Level YARD = Courtyard.level();

    private final Quest quest = new Quest(YARD.plan(), 1);
    private final Timeline timeline = new Timeline(quest);

    @Property(tries = 4, seed = "1")
    void aRewindBringsBackThePastSilentlyWithItsCheckpoints(@ForAll long seed) {
        Masher masher = new Masher(seed);
        Random random = new Random(seed);
        List<Moment> past = new ArrayList<>(List.of(quest.moment()));
        List<GameEvent> heard = new ArrayList<>();
        quest.events().subscribe(heard::add);
        int start = timeline.now();
        for (int round = 0; round < 8; round++) {
            for (int step = random.nextInt(300); step >= 0; step--) {
                masher.play(quest, timeline);
                past.add(quest.moment());
            }
            heard.clear();
            int target = Math.max(start, timeline.now() - 1 - random.nextInt(200));
            assertThat(timeline.rewindTo(target)).isTrue();
            past.subList(target - start + 1, past.size()).clear();
            assertThat(timeline.now()).isEqualTo(target);
            assertThat(quest.moment()).isEqualTo(past.get(target - start));
            assertThat(heard).isEmpty();
        }
    }

    @Test
    void theFingerprintFollowsTheSnapshot() {
        Map<Integer, Snapshot> seen = new HashMap<>();
        Masher masher = new Masher(2);
        for (int step = 0; step < 300; step++) {
            masher.play(quest, timeline);
            Snapshot snapshot = quest.world().save();
            int fingerprint = quest.world().fingerprint();
            assertThat(Quest.rerunFrom(snapshot).world().fingerprint()).isEqualTo(fingerprint);
            assertThat(seen.computeIfAbsent(fingerprint, key -> snapshot)).isEqualTo(snapshot);
        }
    }

    @Test
    void aCheckpointLitAgainIsTheNewOne() {
        int first = runToCheckpoint();
        quest.retry();
        timeline.cut("retry");
        timeline.rewindTo(0);
        assertThat(quest.hasCheckpoint()).isFalse();
        idle(7);
        assertThat(runToCheckpoint()).isEqualTo(first + 7);
        idle(30);
        quest.retry();
        assertThat(quest.world().ticks()).isEqualTo(first + 7);
    }

    @Test
    void aRewindGoesBackThroughARetryAndADeath() {
        runToCheckpoint();
        idle(20);
        Moment alive = quest.moment();
        int step = timeline.now();
        idle(1);
        quest.player().shift(0, -20);
        timeline.cut("move into a pit");
        idle(10);
        quest.retry();
        timeline.cut("retry");
        assertThat(timeline.now())
                .isEqualTo(step + 11)
                .isGreaterThan(quest.world().ticks());
        timeline.rewindTo(timeline.now() - 1);
        assertThat(quest.world().outcome()).isEqualTo(Outcome.LOST);
        timeline.rewindTo(step);
        assertThat(quest.moment()).isEqualTo(alive);
    }

    @Test
    void theOldestStepsAreForgottenAndARewindStopsThere() {
        idle(Timeline.STEPS_KEPT + 300);
        assertThat(timeline.oldest()).isBetween(300 - Timeline.STEPS_PER_KEYFRAME, 300);
        assertThat(timeline.rewindTo(0)).isTrue();
        assertThat(quest.world().ticks()).isEqualTo(timeline.oldest());
        assertThat(timeline.rewindTo(0)).isFalse();
    }

    @Test
    void stretchesRunAgainToTheStepAskedFor() {
        idle(130);
        quest.player().shift(1, 0);
        timeline.cut("move");
        idle(20);
        Snapshot wanted = quest.world().save();
        idle(5);
        List<Stretch> stretches = timeline.stretches(125, 150);
        assertThat(stretches).extracting(Stretch::firstStep).containsExactly(120, 130);
        assertThat(stretches).extracting(Stretch::cause).containsExactly("", "move");
        Quest rerun = Quest.rerunFrom(stretches.get(1).start());
        stretches.get(1).steps().forEach(rerun::advance);
        assertThat(rerun.world().save()).isEqualTo(wanted);
    }

    private int runToCheckpoint() {
        for (int step = 0; step < 200 && !quest.hasCheckpoint(); step++) {
            timeline.advance(List.of(Action.RIGHT.onPress()));
        }
        assertThat(quest.hasCheckpoint()).isTrue();
        int tick = quest.world().ticks();
        timeline.advance(List.of(Action.RIGHT.onRelease()));
        return tick;
    }

    private void idle(int steps) {
        for (int step = 0; step < steps; step++) {
            timeline.advance(List.of());
        }
    }
}
