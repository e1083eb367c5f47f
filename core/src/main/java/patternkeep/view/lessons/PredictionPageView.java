package patternkeep.view.lessons;

import com.badlogic.gdx.math.MathUtils;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import patternkeep.io.PrintableText;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.Prediction;
import patternkeep.view.art.Colours;

/** A lesson page that asks the learner to predict a result, with random numbers. The script runs after the answer. */
final class PredictionPageView implements LessonPageView {
    private final LessonScreenContext context;
    private final LessonPage page;
    private final Prediction prediction;
    private final Random random = new Random();
    private Prediction.Question question;
    private ScriptRunPanes runPanes;
    private Prediction.@Nullable Choice chosen;
    private boolean done;

    PredictionPageView(LessonScreenContext context, LessonPage page, Prediction prediction) {
        this.context = context;
        this.page = page;
        this.prediction = prediction;
        newQuestion();
    }

    private void newQuestion() {
        question = prediction.ask(page, random);
        chosen = null;
        context.runPlayer().load(question.run());
        // Rounded up, so that the pane's height does not reveal the number of lines.
        int lines = MathUtils.ceil(question.run().printedLines().size() / 4f) * 4;
        runPanes = new ScriptRunPanes(
                context, question.script(), prediction.sources(), lines, "Answer first. Then the game runs it.");
        context.focus().prefer("choice 1");
        context.services()
                .log("lesson asks "
                        + PrintableText.escape(question.introduction().plainText()));
    }

    private void choose(Prediction.Choice choice) {
        chosen = choice;
        done |= choice.correct();
        context.runPlayer().play();
        context.focus().prefer(choice.correct() ? LessonScreen.NEXT : "step");
        context.services().log("lesson answer " + (choice.correct() ? "right" : "wrong"));
    }

    @Override
    public void addTo(LessonPageLayout layout) {
        layout.addText(question.introduction());
        if (chosen == null) {
            for (Prediction.Choice choice : question.choices()) {
                String id = "choice " + (question.choices().indexOf(choice) + 1);
                layout.addButtons(context.button(id, choice.text(), () -> choose(choice)));
                context.services().log("lesson offers " + id + ": " + PrintableText.escape(choice.text()));
            }
        } else if (chosen.correct()) {
            layout.addCallout(question.conclusion().withBoldPrefix("✓ Yes: " + chosen.text() + ". "), Colours.MOSS);
            layout.addButtons(
                    context.stepButton("Step through it", question.script()),
                    context.button("again", "New numbers", this::newQuestion));
        } else {
            layout.addCallout(
                    chosen.explanation().withBoldPrefix("× Not " + chosen.text() + ", but " + question.answer() + ". "),
                    Colours.BLOOD);
            layout.addButtons(
                    context.stepButton("See why, step by step", question.script()),
                    context.button("again", "Try new numbers", this::newQuestion));
        }
        runPanes.addTo(layout);
    }

    @Override
    public boolean update(float seconds) {
        return runPanes.update();
    }

    @Override
    public boolean isDone() {
        return done;
    }
}
