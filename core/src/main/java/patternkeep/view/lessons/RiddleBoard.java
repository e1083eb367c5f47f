package patternkeep.view.lessons;

import com.badlogic.gdx.math.MathUtils;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import patternkeep.tools.lessons.Leaf;
import patternkeep.tools.lessons.Riddle;
import patternkeep.tools.text.Printable;
import patternkeep.view.art.Ink;

/** A question on fresh numbers. The run stays hidden until it has been answered. */
final class RiddleBoard implements Board {
    private final Desk desk;
    private final Leaf leaf;
    private final Riddle riddle;
    private final Random dice = new Random();
    private Riddle.Question question;
    private Showing showing;
    private Riddle.@Nullable Choice chosen;
    private boolean done;

    RiddleBoard(Desk desk, Leaf leaf, Riddle riddle) {
        this.desk = desk;
        this.leaf = leaf;
        this.riddle = riddle;
        roll();
    }

    private void roll() {
        question = riddle.pose(leaf, dice);
        chosen = null;
        desk.theatre().load(question.performance());
        // Rounded up, so that the pane's height does not give away how many lines will come.
        int lines = MathUtils.ceil(question.performance().said().size() / 4f) * 4;
        showing = new Showing(desk, question.sketch(), riddle.sources(), lines, "Answer first. Then the game runs it.");
        desk.focus().prefer("choice 1");
        desk.shell().log("lesson asks " + Printable.of(question.before().plain()));
    }

    private void choose(Riddle.Choice choice) {
        chosen = choice;
        done |= choice.right();
        desk.theatre().play();
        desk.focus().prefer(choice.right() ? LessonPage.NEXT : "step");
        desk.shell().log("lesson answer " + (choice.right() ? "right" : "wrong"));
    }

    @Override
    public void lay(Easel easel) {
        easel.text(question.before());
        if (chosen == null) {
            for (Riddle.Choice choice : question.choices()) {
                String id = "choice " + (question.choices().indexOf(choice) + 1);
                easel.buttons(desk.button(id, choice.text(), () -> choose(choice)));
                desk.shell().log("lesson offers " + id + ": " + Printable.of(choice.text()));
            }
        } else if (chosen.right()) {
            easel.callout(question.after().headed("✓ Yes: " + chosen.text() + ". "), Ink.MOSS);
            easel.buttons(
                    desk.stepButton("Step through it", question.sketch()),
                    desk.button("again", "New numbers", this::roll));
        } else {
            easel.callout(
                    chosen.why().headed("× Not " + chosen.text() + ", but " + question.answer() + ". "), Ink.BLOOD);
            easel.buttons(
                    desk.stepButton("See why, step by step", question.sketch()),
                    desk.button("again", "Try new numbers", this::roll));
        }
        showing.lay(easel);
    }

    @Override
    public boolean update(float seconds) {
        return showing.update();
    }

    @Override
    public boolean isDone() {
        return done;
    }
}
