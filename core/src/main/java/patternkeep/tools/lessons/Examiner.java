package patternkeep.tools.lessons;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.tools.lens.SceneTracer;
import patternkeep.tools.lens.trace.Trace;
import patternkeep.tools.text.BadInput;

/** Does all that a learner could do in a lesson, and finds what would not work. */
public final class Examiner {
    private static final int ROLLS = 12;

    private final SceneTracer tracer;

    /**
     * What was run in one lesson.
     *
     * @param faults the first of each page that has any
     */
    public record Report(int scenes, int steps, int predictions, int challenges, List<BadInput> faults) {}

    public Examiner(SceneTracer tracer) {
        this.tracer = tracer;
    }

    public Report examine(Lesson lesson) {
        List<BadInput> faults = new ArrayList<>();
        for (Leaf leaf : lesson.leaves()) {
            try {
                examine(leaf);
            } catch (BadInput fault) {
                faults.add(fault);
            }
        }
        return new Report(
                (int) all(lesson, Demo.class).count(),
                all(lesson, Tour.class)
                        .mapToInt(tour -> tour.landmarks().size())
                        .sum(),
                (int) all(lesson, Riddle.class).count(),
                (int) all(lesson, Challenge.class).count(),
                faults);
    }

    private static <A extends Activity> Stream<A> all(Lesson lesson, Class<A> kind) {
        return lesson.leaves().stream()
                .map(Leaf::activity)
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    private void examine(Leaf leaf) {
        if (leaf.activity() instanceof Demo demo) {
            play(leaf, demo.sketch());
            trace(leaf, demo.sketch());
        } else if (leaf.activity() instanceof Tour tour) {
            play(leaf, tour.sketch());
            tour.follow(trace(leaf, tour.sketch()));
        } else if (leaf.activity() instanceof Riddle riddle) {
            examine(leaf, riddle);
        } else if (leaf.activity() instanceof Challenge challenge) {
            examine(leaf, challenge);
        }
    }

    private static void play(Leaf leaf, Sketch sketch) {
        Performance performance = sketch.perform();
        performance.fill(leaf.before());
        performance.play().fill(leaf.after());
    }

    private Trace trace(Leaf leaf, Sketch sketch) {
        Trace trace = sketch.trace(tracer);
        if (trace.calls().isEmpty()) {
            throw new BadInput(leaf.place(), "the run has no call to step through; name some in a 'calls' block");
        }
        return trace;
    }

    private void examine(Leaf leaf, Riddle riddle) {
        Random dice = new Random(0);
        Set<String> answers = new HashSet<>();
        for (int roll = 0; roll < ROLLS; roll++) {
            Riddle.Question question = riddle.pose(leaf, dice);
            if (answers.add(question.answer())) {
                trace(leaf, question.sketch());
            }
        }
        if (answers.size() == 1) {
            throw riddle.answer()
                    .fault("the answer was the same on " + ROLLS + " rolls; roll something that changes it");
        }
    }

    private void examine(Leaf leaf, Challenge challenge) {

        Challenge.Trial solved = challenge.attempt(challenge.solution());
        solved.fault().ifPresent(fault -> {
            throw fault;
        });
        if (!solved.isWon()) {
            throw challenge
                    .goals()
                    .get(solved.met().indexOf(false))
                    .claim()
                    .fault("the solution does not meet this goal");
        }
        solved.performance().fill(leaf.after());
        challenge.scene().fill(leaf.before());
        trace(leaf, solved.sketch());
        requireLoss(leaf, challenge.attempt(challenge.start()), "doing nothing");
        requireLoss(leaf, challenge.attempt(challenge.wrong()), "the wrong hand");
    }

    /** It must lose by what the world does, and not because its script is broken. */
    private static void requireLoss(Leaf leaf, Challenge.Trial trial, String hand) {
        trial.fault().ifPresent(fault -> {
            throw new BadInput(fault.place(), fault.reason() + " (on " + hand + ")");
        });
        if (trial.isWon()) {
            throw new BadInput(leaf.place(), hand + " wins this challenge");
        }
    }
}
