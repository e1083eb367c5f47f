package patternkeep.tools.campaign;

import java.util.List;
import java.util.Optional;
import patternkeep.tools.lens.Review;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.timeline.Stretch;

/**
 * A feat, with the steps that led up to it. The timeline forgets them after a while, and the lens will need them.
 *
 * @param step how many steps came before the one in which it happened
 */
public record Highlight(int step, Feat feat, List<Stretch> past) {
    /** Of several hits on one creature in one step, the last is the one that felled it. */
    public Optional<Mark> markIn(Review review) {
        return review.marksFrom(step).stream()
                .filter(mark -> mark.step() == step && mark.pattern() == feat.pattern())
                .filter(mark -> mark.creatures().indexOf(feat.creature())
                        == Math.max(0, mark.creatures().size() - 1))
                .reduce((best, next) -> next.importance().compareTo(best.importance()) >= 0 ? next : best);
    }
}
