package patternkeep.view.lens;

import patternkeep.rules.history.Snapshot;
import patternkeep.tools.lens.Review;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.lens.trace.Trace;

/** All that the screen needs of one mark: its calls, and the world on either side of its step. */
record Exhibit(Mark mark, Trace trace, Snapshot before, Snapshot after) {
    static Exhibit of(Review review, Mark mark) {
        return new Exhibit(mark, review.trace(mark), review.before(mark), review.after(mark));
    }
}
