package patternkeep.view.lessons;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import patternkeep.io.PrintableText;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.AskedQuestion.Choice;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.learn.lessons.model.QuestionForm;
import patternkeep.learn.lessons.model.QuestionSetup;
import patternkeep.learn.lessons.questions.AnswerExplainer;
import patternkeep.learn.lessons.questions.LessonPredictionActivity;
import patternkeep.learn.lessons.questions.NextCallActivity;
import patternkeep.learn.lessons.questions.QuestionHistory;
import patternkeep.learn.lessons.questions.RunNarrator;
import patternkeep.learn.lessons.source.SourceExcerpt;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.SequenceDiagramPane;
import patternkeep.view.lens.panes.SourceCodePane;
import patternkeep.view.lens.panes.VariablesPane;
import patternkeep.view.lessons.widgets.AnswerButtonFactory;
import patternkeep.view.lessons.widgets.RunExplanationScreen;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;

/** A lesson page that shows a question of any kind, takes the learner's answer, and explains it. */
abstract class AskedQuestionView extends ScriptRunPageView {
    protected static final String AGAIN = "again";

    private static final String INSTRUCTION = "instruction";
    private static final String SEE_WHY = "why";

    protected final Lesson lesson;
    protected final QuestionHistory history;
    protected final Random random = new Random();

    private final List<Choice> chosen = new ArrayList<>();
    private LessonPage questionPage;
    private @Nullable CompletableFuture<AskedQuestion> pending;
    private @Nullable AskedQuestion question;
    private boolean answered;

    AskedQuestionView(Context context, Lesson lesson) {
        super(context, List.of(), "Answer first. Then the game runs it.");
        this.lesson = lesson;
        history = services.lessons().questionHistoryOf(lesson);
        questionPage = page;
    }

    /** Called once for each question, after the answer is recorded. */
    abstract void onAnswer(boolean right);

    /** The button that leads on after an answer, if there is one. Its id is {@link #AGAIN}. */
    abstract Optional<FocusableWidget> nextQuestionButton();

    /** Asks the best form of this page's question. */
    final void ask(LessonPage source) {
        QuestionActivity activity = (QuestionActivity) source.activity();
        List<QuestionForm> forms = history.formsToAsk(source, random);
        LessonTracer tracer = services.lessons().tracer();
        Executor executor = activity.needsTrace() ? services.lens().worker() : Runnable::run;
        pending = CompletableFuture.supplyAsync(() -> activity.askFirstOf(source, forms, random, tracer), executor);
        history.recordShown(source);
        questionPage = source;
        question = null;
        answered = false;
        chosen.clear();
        runPlayer.clear();

        focus.prefer(INSTRUCTION);
    }

    private boolean receiveQuestion() {
        CompletableFuture<AskedQuestion> ready = pending;
        if (ready == null || !ready.isDone()) {
            return false;
        }
        pending = null;
        AskedQuestion asked = resultOf(ready);
        question = asked;
        List<SourceExcerpt> sources = new ArrayList<>();
        if (!asked.code().isEmpty() && asked.mode() != AskedQuestion.AnswerMode.ONE_LINE_OF_CODE) {
            HighlightedSourceFile code = HighlightedSourceFile.of("The code", String.join("\n", asked.code()));
            sources.add(new SourceExcerpt(code, 1, code.lines().size()));
        }
        sources.addAll(setup().sources());
        showSources(sources);
        predictedRun(asked).ifPresent(run -> {
            // Rounded up, so that the pane's height does not reveal the number of lines.
            load(
                    run.script(),
                    run.recorded(),
                    MathUtils.ceil(run.recorded().printedLines().size() / 4f) * 4);
        });
        services.log("lesson asks " + PrintableText.escape(asked.text().plainText()));
        return true;
    }

    /** Only a prediction plays its run. For the other kinds, the run is there to be explained. */
    private Optional<AskedQuestion.Run> predictedRun(AskedQuestion asked) {
        return asked.run().filter(run -> questionPage.activity() instanceof LessonPredictionActivity);
    }

    @Override
    final boolean update() {
        boolean received = receiveQuestion();
        return super.update() || received;
    }

    private void choose(AskedQuestion asked, Choice choice) {
        if (!chosen.remove(choice)) {
            chosen.add(choice);
        }
        if (asked.mode() != AskedQuestion.AnswerMode.ALL_RIGHT_CHOICES) {
            submit(asked);
        }
    }

    private void submit(AskedQuestion asked) {
        if (answered || chosen.isEmpty()) {
            return;
        }
        answered = true;
        boolean right = asked.mistakesIn(chosen).isEmpty();
        history.recordAnswer(questionPage, asked.form(), right);
        services.lessons().progress().recordAttempt(lesson, right);
        predictedRun(asked).ifPresent(run -> runPlayer.play());
        focus.prefer(right || asked.run().isEmpty() ? AGAIN : SEE_WHY);
        services.log("lesson answer " + (right ? "right" : "wrong"));
        onAnswer(right);
    }

    /** {@code addHeader} adds what stands above the question, once the width of the text is known. */
    final void addQuestionTo(LessonPageLayout layout, Runnable addHeader) {
        receiveQuestion();
        AskedQuestion asked = question;
        if (asked != null && !hasPanes(asked)) {
            layout.useOneColumn();
        }
        addHeader.run();
        if (asked == null) {
            addInstruction(layout, "Recording the real calls…");
            layout.addFillingPane(new Table());
            return;
        }
        layout.addText(asked.text());
        if (!layout.isWide() && !answered) {
            // In one column, the learner must see the code before the answers.
            addPanes(layout, asked);
        }
        if (answered) {
            addResult(layout, asked);
        } else {
            addChoices(layout, asked);
        }
        if (asked.mode() == AskedQuestion.AnswerMode.ONE_LINE_OF_CODE) {
            AnswerButtonFactory buttons = new AnswerButtonFactory(services, focus, asked, chosen);
            float width = layout.paneWidth();
            layout.panes()
                    .add(answered ? buttons.markedCode(width) : buttons.codeLines(width, choice -> pick(asked, choice)))
                    .row();
        }
        if (layout.isWide() || answered) {
            addPanes(layout, asked);
        }
    }

    private void pick(AskedQuestion asked, Choice choice) {
        if (!answered) {
            choose(asked, choice);
            rebuild.run();
        }
    }

    private void addInstruction(LessonPageLayout layout, String text) {
        // An invisible widget has the focus at first, so that one more press of the accept key answers nothing.
        FocusableWidget noAnswer = new FocusableWidget(theme, INSTRUCTION).focusableWhile(() -> false);
        noAnswer.setVisible(false);
        Table row = new Table();
        row.add(focus.addKeyboardOnly(noAnswer)).size(0);
        row.add(theme.paragraph(text, Fonts.Style.SMALL, Colours.AMBER)).growX();
        layout.textColumn().add(row).row();
    }

    private void addChoices(LessonPageLayout layout, AskedQuestion asked) {
        addInstruction(
                layout,
                switch (asked.mode()) {
                    case ONE_CHOICE -> "Choose one answer.";
                    case ALL_RIGHT_CHOICES -> "Choose all the right answers.";
                    case ONE_LINE_OF_CODE -> "Choose the line of code that has the mistake.";
                });
        if (asked.mode() != AskedQuestion.AnswerMode.ONE_LINE_OF_CODE) {
            AnswerButtonFactory buttons = new AnswerButtonFactory(services, focus, asked, chosen);
            for (Choice choice : asked.choices()) {
                layout.addButtons(buttons.answerButton(choice, layout.textWidth(), () -> pick(asked, choice)));
            }
        }
        if (asked.mode() == AskedQuestion.AnswerMode.ALL_RIGHT_CHOICES) {
            layout.addButtons(button(
                    "check",
                    chosen.isEmpty() ? "Choose at least one answer first" : "Check my answer",
                    () -> submit(asked)));
        }
    }

    private void addResult(LessonPageLayout layout, AskedQuestion asked) {
        List<LessonText> mistakes = AnswerExplainer.explainMistakes(asked, chosen);
        mistakes.forEach(text -> layout.addCallout(text, Colours.BLOOD));
        if (mistakes.isEmpty()) {
            layout.addCallout(AnswerExplainer.explainRightAnswer("✓ Right:", asked), Colours.MOSS);
            layout.addCallout(asked.conclusion(), colour);
        } else {
            layout.addCallout(AnswerExplainer.explainRightAnswer("The right answer:", asked), Colours.SLATE);
        }
        List<FocusableWidget> buttons = new ArrayList<>();
        asked.run().ifPresent(run -> buttons.add(button(SEE_WHY, "See why", () -> explain(asked, run))));
        nextQuestionButton().ifPresent(buttons::add);
        if (!buttons.isEmpty()) {
            layout.addButtons(buttons.toArray(FocusableWidget[]::new));
        }
    }

    private void explain(AskedQuestion asked, AskedQuestion.Run run) {
        focus.prefer(AGAIN);
        LessonTracer tracer = services.lessons().tracer();
        var stops = CompletableFuture.supplyAsync(
                () -> RunNarrator.explain(run, tracer), services.lens().worker());
        services.screens()
                .open(new RunExplanationScreen(
                        services, stops, AnswerExplainer.explainRightAnswer("The right answer:", asked)));
    }

    private boolean hasPanes(AskedQuestion asked) {
        return !asked.code().isEmpty()
                || !setup().sources().isEmpty()
                || predictedRun(asked).isPresent()
                || asked.run().flatMap(AskedQuestion.Run::stop).isPresent();
    }

    private QuestionSetup setup() {
        return ((QuestionActivity) questionPage.activity()).setup();
    }

    private void addPanes(LessonPageLayout layout, AskedQuestion asked) {
        Optional<TraceCursor> stop = asked.run().flatMap(AskedQuestion.Run::stop);
        if (stop.isPresent()) {
            addTracePanes(
                    layout,
                    answered
                            ? NextCallActivity.atNextCall(stop.get())
                            : NextCallActivity.withoutLaterCalls(stop.get()));
        } else if (predictedRun(asked).isPresent()) {
            addRunPanes(layout);
        } else {
            addSourcePane(layout);
        }
    }

    private void addTracePanes(LessonPageLayout layout, TraceCursor cursor) {
        SourceCodePane source = new SourceCodePane(services, services.lens(), cursor);
        VariablesPane values = new VariablesPane(services, cursor);
        layout.addFillingPane(layout.framed("The calls so far", new SequenceDiagramPane(services, cursor)));
        layout.addPane(layout.framed(source.title(), source), 12);
        layout.addPane(layout.framed(values.title(), values), 6.6f);
    }
}
