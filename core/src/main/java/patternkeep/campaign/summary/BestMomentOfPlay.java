package patternkeep.campaign.summary;

import java.util.List;
import java.util.Optional;
import patternkeep.lens.EventHistory;
import patternkeep.lens.events.LensEvent;
import patternkeep.replay.timeline.TimelineSegment;

/**
 * A feat, with the steps that led up to it. The timeline forgets them after a while, and the lens will need them.
 *
 * @param step how many steps came before the one in which it happened
 */
public record BestMomentOfPlay(int step, NotablePlayerMove move, List<TimelineSegment> history) {
    /** Of several hits on one creature in one step, the last is the one that felled it. */
    public Optional<LensEvent> eventIn(EventHistory review) {
        return review.eventsFrom(step).stream()
                .filter(event -> event.step() == step && event.pattern() == move.pattern())
                .filter(event -> event.creatures().indexOf(move.creature())
                        == Math.max(0, event.creatures().size() - 1))
                .reduce((best, next) -> next.importance().compareTo(best.importance()) >= 0 ? next : best);
    }
}
