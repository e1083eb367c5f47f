package patternkeep.view.lessons;

import com.badlogic.gdx.math.MathUtils;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import patternkeep.io.PrintableText;
import patternkeep.learn.lessons.model.LessonPredictionActivity;
import patternkeep.view.art.Colours;

/** A lesson page that asks the learner to predict a result, with random numbers. The script runs after the answer. */
final class PredictionPageView extends ScriptRunPageView {
    private final LessonPredictionActivity prediction;
    private final Random random = new Random();
    private LessonPredictionActivity.Question question;

    private LessonPredictionActivity.@Nullable Choice chosen;

    PredictionPageView(Context context, LessonPredictionActivity prediction) {
        super(context, prediction.sources(), "Answer first. Then the game runs it.");

        this.prediction = prediction;
        newQuestion();
    }

    private void newQuestion() {
        question = prediction.ask(page, random);
        chosen = null;

        // Rounded up, so that the pane's height does not reveal the number of lines.
        int lines = MathUtils.ceil(question.run().printedLines().size() / 4f) * 4;
        load(question.script(), question.run(), lines);
        focus.prefer("choice 1");
        services.log(
                "lesson asks " + PrintableText.escape(question.introduction().plainText()));
    }

    private void choose(LessonPredictionActivity.Choice choice) {
        chosen = choice;
        done |= choice.correct();
        runPlayer.play();
        focus.prefer(choice.correct() ? LessonScreen.NEXT : "step");
        services.log("lesson answer " + (choice.correct() ? "right" : "wrong"));
    }

    @Override
    void addTo(LessonPageLayout layout) {
        layout.addText(question.introduction());
        if (chosen == null) {
            for (LessonPredictionActivity.Choice choice : question.choices()) {
                String id = "choice " + (question.choices().indexOf(choice) + 1);
                layout.addButtons(button(id, choice.text(), () -> choose(choice)));
                services.log("lesson offers " + id + ": " + PrintableText.escape(choice.text()));
            }
        } else if (chosen.correct()) {
            layout.addCallout(question.conclusion().withBoldPrefix("✓ Yes: " + chosen.text() + ". "), Colours.MOSS);
            layout.addButtons(
                    stepButton("Step through it", question.script()),
                    button("again", "New numbers", this::newQuestion));
        } else {
            layout.addCallout(
                    chosen.explanation().withBoldPrefix("× Not " + chosen.text() + ", but " + question.answer() + ". "),
                    Colours.BLOOD);
            layout.addButtons(
                    stepButton("See why, step by step", question.script()),
                    button("again", "Try new numbers", this::newQuestion));
        }
        addRunPanes(layout);
    }
}
