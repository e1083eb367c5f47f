package patternkeep.view.lens.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import patternkeep.input.InputAction;
import patternkeep.lens.RecordedGameFixture;
import patternkeep.lens.events.EventImportance;
import patternkeep.lens.events.LensEvent;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.commands.Command;

class LivePatternsTest {
    private static LensEvent event(DesignPattern pattern, String words) {
        return new LensEvent(0, 0, "", words, EventImportance.MAJOR, pattern, Set.of(pattern), List.of());
    }

    @Test
    void manyEventsLeaveAFewLinesThatCanBeRead() {
        LivePatternFeed feed = new LivePatternFeed();
        for (DesignPattern pattern : DesignPattern.values()) {
            feed.add(event(pattern, "first"));
            feed.add(event(pattern, "second"));
        }
        assertThat(feed.lines())
                .hasSize(LivePatternFeed.MAX_LINES)
                .allMatch(line -> line.event().description().equals("first"));

        feed.update(LivePatternFeed.SECONDS_SHOWN / 2);
        feed.add(event(DesignPattern.DECORATOR, "third"));
        feed.update(LivePatternFeed.SECONDS_SHOWN / 2);
        assertThat(feed.lines()).extracting(line -> line.event().description()).containsExactly("third");
    }

    @Test
    void thePollerReportsEachEventOnceAndContinuesAfterARewind() {
        RewindTimeline timeline = new RewindTimeline(RecordedGameFixture.alone("player").levelRunner);
        LiveEventPoller poller = new LiveEventPoller(RecordedGameFixture.LENS, timeline, Runnable::run);
        List<String> heard = new ArrayList<>();
        Consumer<List<Command>> frame = commands -> {
            timeline.advance(commands);
            poller.poll().stream()
                    .filter(event -> event.pattern() == DesignPattern.STATE)
                    .forEach(event -> heard.add(event.description()));
        };
        List<List<Command>> jump =
                List.of(List.of(), List.of(), List.of(InputAction.JUMP.onPress()), List.of(), List.of());

        jump.forEach(frame);
        timeline.rewindTo(0);
        jump.forEach(frame);

        assertThat(heard).containsExactly("You went from standing to jumping", "You went from standing to jumping");
    }
}
