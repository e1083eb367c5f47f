package patternkeep.tools.lens;

import java.util.List;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.timeline.Stretch;

/** Follows a play a step behind, for the live overlay and for breaking on a pattern. It costs only while it is asked. */
public final class Watcher {
    private final Projector projector;
    private int nextStep;

    Watcher(Projector projector, int firstStep) {
        this.projector = projector;
        this.nextStep = firstStep;
    }

    /** The marks of the steps that are new since it was last asked. After a rewind it goes on from there. */
    public List<Mark> news(List<Stretch> recent) {
        Review review = new Review(projector, recent);
        List<Mark> marks = review.endStep() > nextStep ? review.marksFrom(nextStep) : List.of();
        nextStep = review.endStep();
        return marks;
    }
}
