package patternkeep.learn.lessons.questions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.AskedQuestion.Choice;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.learn.lessons.model.QuestionForm;
import patternkeep.learn.lessons.model.QuestionSetup;
import patternkeep.learn.lessons.model.RecordedLessonScriptRun;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** Runs a question's script with one form's values, and fills those values into the question's texts. */
final class AskedQuestionBuilder {
    private final LessonPage page;
    private final QuestionSetup setup;
    private final QuestionForm form;
    private final PageScript script;
    private final LessonText introduction;
    private final LessonText prompt;
    private @Nullable RecordedLessonScriptRun run;
    private List<String> code = List.of();
    private Optional<TraceCursor> stop = Optional.empty();

    AskedQuestionBuilder(LessonPage page, QuestionSetup setup, QuestionForm form, LessonText prompt) {
        this.page = page;
        this.setup = setup;
        this.form = form;
        script = form.fill(setup.script());
        run = setup.hasScript() ? script.start() : null;
        // These two texts are read before the answer, so they get the values from before the run.
        this.introduction = fill(page.introduction());
        this.prompt = fill(prompt);
        if (run != null) {
            run.play();
        }
    }

    PageScript script() {
        return script;
    }

    /** On a page without a script, braces are ordinary text. */
    LessonText fill(LessonText text) {
        return run == null ? form.fill(text) : run.fill(form.fill(text));
    }

    /** The value of an expression after the run. */
    String evaluate(Row expression) {
        if (run == null) {
            run = script.start();
        }
        return run.evaluate(new Row(expression.position(), form.fill(expression.text())));
    }

    AskedQuestionBuilder withCode(List<String> lines) {
        code = lines.stream().map(form::fill).toList();
        return this;
    }

    AskedQuestionBuilder withStop(TraceCursor cursor) {
        stop = Optional.of(cursor);
        return this;
    }

    AskedQuestion buildShuffled(AskedQuestion.AnswerMode mode, Collection<Choice> choices, Random random) {
        List<Choice> shuffled = new ArrayList<>(choices);
        Collections.shuffle(shuffled, random);
        return build(mode, shuffled);
    }

    AskedQuestion build(AskedQuestion.AnswerMode mode, List<Choice> choices) {
        List<CodeWalkthroughActivity.Step> steps = setup.steps().stream()
                .map(step -> new CodeWalkthroughActivity.Step(
                        step.position(), step.calls(), step.stopAt(), form.fill(step.text())))
                .toList();
        Optional<AskedQuestion.Run> shownRun =
                run == null || script.run().rows().isEmpty()
                        ? Optional.empty()
                        : Optional.of(new AskedQuestion.Run(script, run, steps, stop));
        return new AskedQuestion(form, introduction, prompt, code, mode, choices, fill(page.conclusion()), shownRun);
    }
}
