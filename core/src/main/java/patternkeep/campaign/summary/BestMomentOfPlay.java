package patternkeep.campaign.summary;

import java.util.List;
import java.util.Optional;
import patternkeep.lens.EventHistory;
import patternkeep.lens.events.LensEvent;
import patternkeep.replay.timeline.TimelineSegment;

/**
 * The player's best move, with the steps before it. The lens needs those steps after the timeline has dropped them.
 *
 * @param step how many steps came before the move
 */
public record BestMomentOfPlay(int step, NotablePlayerMove move, List<TimelineSegment> history) {
    /** The lens event for the move. Of several hits on one creature in one step, it picks the last, which killed. */
    public Optional<LensEvent> eventIn(EventHistory events) {
        return events.eventsFrom(step).stream()
                .filter(event -> event.step() == step && event.pattern() == move.pattern())
                .filter(event -> event.creatures().indexOf(move.creature())
                        == Math.max(0, event.creatures().size() - 1))
                .reduce((best, next) -> next.importance().compareTo(best.importance()) >= 0 ? next : best);
    }
}
