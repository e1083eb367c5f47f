package patternkeep.campaign.summary;

import java.util.List;
import java.util.Optional;
import patternkeep.lens.EventHistory;
import patternkeep.lens.events.LensEvent;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.DesignPattern;

/**
 * The player's best move, with the steps before it. The lens needs those steps after the timeline has dropped them.
 *
 * @param step how many steps came before the move
 */
public record BestMomentOfPlay(int step, Move move, List<TimelineSegment> history) {
    /**
     * Something that the player did well in one step.
     *
     * @param score used only to rank moves
     * @param pattern the pattern of its event in the lens
     * @param creature the id of the creature that the event is about
     */
    public record Move(int score, String description, DesignPattern pattern, int creature) {}

    /** The lens event for the move. Of several hits on one creature in one step, it picks the last, which killed. */
    public Optional<LensEvent> eventIn(EventHistory events) {
        return events.eventsFrom(step).stream()
                .filter(event -> event.step() == step && event.pattern() == move.pattern())
                .filter(event -> event.creatures().indexOf(move.creature())
                        == Math.max(0, event.creatures().size() - 1))
                .reduce((best, next) -> next.importance().compareTo(best.importance()) >= 0 ? next : best);
    }
}
