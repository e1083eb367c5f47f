package patternkeep.lens;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.events.LensEventDetector;
import patternkeep.lens.instrument.InstrumentedGame;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;

/** Caches the events of one timeline segment. While the segment grows, only its new steps are run. */
final class SegmentEventCache {
    private final Snapshot start;
    private final List<List<Command>> steps = new ArrayList<>();
    private List<LensEvent> found = List.of();
    private @Nullable Running running;

    private record Running(InstrumentedGame.Run rerun, LensEventDetector detector) {}

    SegmentEventCache(Snapshot start) {
        this.start = start;
    }

    /** After a rewind, the same steps can have another start or other commands. */
    boolean isValidFor(TimelineSegment segment) {
        int shared = Math.min(steps.size(), segment.steps().size());
        return (running != null || shared == segment.steps().size())
                && start.equals(segment.start())
                && steps.subList(0, shared).equals(segment.steps().subList(0, shared));
    }

    /** Includes the idle events. */
    List<LensEvent> events(TimelineSegment segment, InstrumentedGame game) {
        int count = segment.steps().size();
        if (steps.size() < count) {
            Running now = running != null
                    ? running
                    : new Running(game.resume(start), new LensEventDetector(segment.firstStep()));
            // If a step throws, the world is half updated and must not be used again.
            running = null;
            for (List<Command> commands : segment.steps().subList(steps.size(), count)) {
                LensStepRerunner.step(now.rerun(), commands, now.detector(), now.detector());
                steps.add(List.copyOf(commands));
            }
            found = now.detector().events();
            running = now;
        }
        int end = segment.firstStep() + count;
        return steps.size() == count
                ? found
                : found.stream().filter(event -> event.step() < end).toList();
    }

    /** Frees the world. Call it when a later segment has begun. */
    void releaseWorld() {
        running = null;
    }
}
