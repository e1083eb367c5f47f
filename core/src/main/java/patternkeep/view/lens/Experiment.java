package patternkeep.view.lens;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.console.Console;
import patternkeep.tools.lens.Review;
import patternkeep.tools.lens.WhatIf;
import patternkeep.tools.lens.marks.Mark;

/** A what-if in the making: a copy of the world just before a mark, and the statements that have changed it. */
final class Experiment {
    private final Review review;
    private final Exhibit exhibit;
    private final Quest copy;
    private final List<String> statements = new ArrayList<>();

    Experiment(Review review, Exhibit exhibit) {
        this.review = review;
        this.exhibit = exhibit;
        copy = Quest.rerunFrom(exhibit.before());
    }

    /** Pointing comes to the same as typing: it runs a statement. */
    void run(String statement) {
        Console.runOnce(copy, statement);
        note(statement);
    }

    /** For a statement that a console has already run on the copy. */
    void note(String statement) {
        statements.add(statement);
    }

    WhatIf outcome() {
        return review.whatIf(mark(), other -> other.resume(copy.world().save()));
    }

    /** The statements so far. Empty until there is one. */
    String change() {
        return String.join("; ", statements);
    }

    Quest copy() {
        return copy;
    }

    Mark mark() {
        return exhibit.mark();
    }

    /** The event as it was. */
    Exhibit exhibit() {
        return exhibit;
    }
}
