package patternkeep.tools.lens;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.Course;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.lens.marks.Importance;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.lens.marks.Marks;
import patternkeep.tools.lens.trace.Trace;
import patternkeep.tools.timeline.Stretch;

/** The recent past as the lens sees it. Looking announces no event and leaves the played world alone. */
public final class Review {
    private final Projector projector;
    private final List<Stretch> stretches;

    Review(Projector projector, List<Stretch> recent) {
        this.projector = projector;
        this.stretches =
                recent.stream().filter(stretch -> !stretch.steps().isEmpty()).toList();
    }

    public int firstStep() {
        return stretches.isEmpty() ? 0 : stretches.get(0).firstStep();
    }

    /** The step after the last. */
    public int endStep() {
        return stretches.isEmpty() ? 0 : endOf(stretches.get(stretches.size() - 1));
    }

    private static int endOf(Stretch stretch) {
        return stretch.firstStep() + stretch.steps().size();
    }

    /** In the order in which they began. It is the one slow question, so a screen asks it on another thread. */
    public List<Mark> marks() {
        return marksFrom(firstStep());
    }

    public List<Mark> marks(DesignPattern pattern) {
        return marks().stream().filter(mark -> mark.involves(pattern)).toList();
    }

    /** Runs only the stretches that it needs. */
    public List<Mark> marksFrom(int step) {
        List<Mark> found = new ArrayList<>();
        for (Stretch stretch : stretches) {
            // The step before says whether something is new or only goes on.
            if (endOf(stretch) >= step) {
                found.addAll(projector.marks(stretch, endOf(stretch) == endStep()));
            }
        }
        return Marks.worthShowing(found).stream()
                .filter(mark -> mark.step() >= step)
                .toList();
    }

    /** The mark to open on: the foremost of the last few seconds, looking further back only if they were dull. */
    public Optional<Mark> latest() {
        Optional<Mark> best = Optional.empty();
        for (int from = endStep(); from > firstStep(); ) {
            from -= Marks.MEMORY_STEPS;
            best = Marks.foremost(marksFrom(from), from);
            if (best.filter(mark -> mark.importance() != Importance.MINOR).isPresent()) {
                break;
            }
        }
        return best;
    }

    /** Every call of the happening. {@link Trace#folded} is the view to show first. */
    public Trace trace(Mark mark) {
        return projector.trace(stretchOf(mark), mark);
    }

    /** The world just before the mark's step. */
    public Snapshot before(Mark mark) {
        return projector.before(stretchOf(mark), mark.step());
    }

    public Snapshot after(Mark mark) {
        return projector.after(stretchOf(mark), mark.step());
    }

    /**
     * Makes a change to a private copy of the world just before the mark's step, and runs that step again. The change
     * runs on the plain classes and the calling thread, which must be the game's. Whatever it throws is passed on.
     */
    public WhatIf whatIf(Mark mark, Consumer<Course> change) {
        Stretch played = stretchOf(mark);
        Course copy = Quest.rerunFrom(before(mark));
        change.accept(copy);
        Snapshot changed = copy.world().save();
        List<Command> commands = played.steps().get(mark.step() - played.firstStep());
        Stretch imagined = new Stretch(mark.step(), changed, "", List.of(commands));
        List<Mark> marks = projector.marksOfImagined(imagined);
        Optional<WhatIf.Version> instead = Marks.counterpart(mark, projector.marks(played, false), marks)
                .map(other -> new WhatIf.Version(other, projector.trace(imagined, other)));
        return new WhatIf(
                new WhatIf.Version(mark, trace(mark)),
                instead,
                Marks.worthShowing(marks),
                changed,
                commands,
                projector.after(imagined, mark.step()));
    }

    private Stretch stretchOf(Mark mark) {
        return stretches.stream()
                .filter(stretch -> stretch.firstStep() <= mark.step() && mark.step() < endOf(stretch))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("step " + mark.step() + " is not in this past"));
    }
}
