package patternkeep.view.lessons;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import patternkeep.learn.lessons.ExampleProgram;
import patternkeep.learn.lessons.model.ExampleActivity;
import patternkeep.learn.lessons.source.SourceExcerpt;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.view.art.Colours;
import patternkeep.view.exercises.model.ExerciseServices;
import patternkeep.view.lens.model.TraceStepper;
import patternkeep.view.lessons.widgets.LessonStepThroughScreen;
import patternkeep.view.ui.Fonts;

/** A lesson page with a whole program, which the learner can run, step through and copy. */
final class ExamplePageView extends LessonPageView {
    private final ExampleActivity example;
    private final HighlightedSourceFile file;
    private final Executor worker = ExerciseServices.newWorker("lesson-example");

    /** Started when the page opens, so that the output is ready when the learner has read the code. */
    private final CompletableFuture<ExampleProgram> program;

    private boolean runRequested;
    private boolean copied;

    ExamplePageView(Context context, ExampleActivity example) {
        super(context);
        this.example = example;
        file = HighlightedSourceFile.of(
                example.source().name(), example.source().text().stripTrailing());
        program = CompletableFuture.supplyAsync(() -> ExampleProgram.compileAndRun(example), worker);
        focus.prefer("run");
    }

    @Override
    boolean update() {
        if (done || !runRequested || !program.isDone()) {
            return false;
        }
        resultOf(program).output().forEach(line -> services.log("lesson example prints " + line));
        done = true;
        return true;
    }

    @Override
    void addTo(LessonPageLayout layout) {
        layout.addText(page.introduction());
        LessonSourcePane source = new LessonSourcePane(
                services, List.of(new SourceExcerpt(file, 1, file.lines().size())));
        layout.addFillingPane(layout.framed(file.name(), source));
        String runText = runRequested ? "Running…" : "Run it";
        layout.addButtons(
                button("run", done ? "✓ It ran" : runText, () -> runRequested = true),
                button("step", "Step through", this::stepThrough),
                button("copy", copied ? "✓ Copied" : "Copy the code", this::copy));
        if (done) {
            String output = String.join("\n", program.join().output());
            layout.textColumn().add(theme.caption("It prints:")).row();
            layout.textColumn().add(outputBox(output)).row();
            layout.addCallout(page.conclusion(), colour);
        }
    }

    private Table outputBox(String output) {
        Table box = new Table().pad(theme.gap(6), theme.gap(10), theme.gap(6), theme.gap(10));
        box.setBackground(theme.background(Colours.SHADOW, Colours.SLATE, 1));
        box.add(theme.paragraph(output, Fonts.Style.MONO, Colours.CHALK)).growX();
        return box;
    }

    private void copy() {
        Gdx.app.getClipboard().setContents(example.source().text().replace("\n", System.lineSeparator()));
        copied = true;
    }

    private void stepThrough() {
        CompletableFuture<LessonStepThroughScreen.Steps> steps = program.thenApplyAsync(
                ready -> new LessonStepThroughScreen.Steps(new TraceStepper(ready.trace()), call -> Optional.of(file)),
                worker);
        services.screens().open(new LessonStepThroughScreen(services, steps, ""));
    }
}
