package patternkeep.view.lessons;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.utils.Align;
import java.util.concurrent.CompletableFuture;
import patternkeep.tools.lens.SceneTracer;
import patternkeep.tools.lens.trace.Trace;
import patternkeep.tools.lessons.Activity;
import patternkeep.tools.lessons.Challenge;
import patternkeep.tools.lessons.ClassMap;
import patternkeep.tools.lessons.Demo;
import patternkeep.tools.lessons.Leaf;
import patternkeep.tools.lessons.Lesson;
import patternkeep.tools.lessons.Notes;
import patternkeep.tools.lessons.Riddle;
import patternkeep.tools.lessons.Sketch;
import patternkeep.tools.lessons.Tour;
import patternkeep.view.art.Emblem;
import patternkeep.view.art.Ink;
import patternkeep.view.lens.Walk;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Focus;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** What every board of one lesson works with. */
record Desk(Shell shell, Lesson lesson, Theatre theatre, Focus focus, Runnable changed) {
    Board boardFor(Leaf leaf) {
        Activity activity = leaf.activity();
        if (activity instanceof Demo demo) {
            return new DemoBoard(this, leaf, demo);
        } else if (activity instanceof ClassMap map) {
            return new ClassBoard(this, leaf, map);
        } else if (activity instanceof Tour tour) {
            return new TourBoard(this, leaf, tour);
        } else if (activity instanceof Riddle riddle) {
            return new RiddleBoard(this, leaf, riddle);
        } else if (activity instanceof Challenge challenge) {
            return new ChallengeBoard(this, leaf, challenge);
        }
        return new NotesBoard(this, leaf, (Notes) activity);
    }

    Theme theme() {
        return shell.theme();
    }

    Color colour() {
        return Emblem.of(lesson.pattern()).colour();
    }

    /** The id stays the same when the words change, so that the button keeps the focus. */
    Control button(String id, String words, Runnable action) {
        Control button = new Control(theme(), id).onAccept(() -> {
            action.run();
            changed.run();
        });
        Label label = theme().paragraph(words, Fonts.Style.SMALL, Ink.CHALK);
        label.setAlignment(Align.center);
        button.pad(theme().gap(7)).add(label).growX();
        return button;
    }

    /** On the lens's thread: the first trace has to load a probed copy of the game. */
    CompletableFuture<Trace> trace(Sketch sketch) {
        SceneTracer tracer = shell.school().tracer();
        return CompletableFuture.supplyAsync(
                () -> sketch.trace(tracer), shell.lens().worker());
    }

    /** Traces the lesson's walk while the learner reads the pages before it, so that it is there at once. */
    @SuppressWarnings("FutureReturnValueIgnored") // The walk's own page reports a fault in it.
    void warmUp() {
        for (Leaf leaf : lesson.chapters().get(0).leaves()) {
            if (leaf.activity() instanceof Tour tour) {
                trace(tour.sketch());
            }
        }
    }

    Control stepButton(String words, Sketch sketch) {
        return button(
                "step",
                words,
                () -> shell.pages().open(new StepPage(shell, trace(sketch).thenApply(Walk::new))));
    }
}
