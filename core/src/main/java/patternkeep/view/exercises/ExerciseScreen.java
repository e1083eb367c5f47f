package patternkeep.view.exercises;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.Verdict;
import patternkeep.view.editor.model.SyncedFile;
import patternkeep.view.exercises.model.BackgroundJudge;
import patternkeep.view.exercises.model.BackgroundJudge.JudgedCode;
import patternkeep.view.exercises.model.ExerciseServices;
import patternkeep.view.exercises.model.OpenExerciseFiles;
import patternkeep.view.exercises.panes.ExercisePaneListener;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MessageDialog;
import patternkeep.view.ui.Screen;

/** One exercise: its task, the learner's code, the checks and the scene. */
public final class ExerciseScreen extends Screen implements ExercisePaneListener {
    private final Exercise exercise;
    private final ExerciseServices shared;
    private final OpenExerciseFiles files;
    private final BackgroundJudge judge;
    private final Executor worker = ExerciseServices.newWorker("exercise scene and trace");
    private final ExercisePanes panes;
    private @Nullable JudgedCode judged;

    private ExerciseScreen(GameServices services, ExerciseServices shared, Exercise exercise) {
        super(services, "exercise");
        this.exercise = exercise;
        this.shared = shared;
        files = new OpenExerciseFiles(exercise, shared.workspace(), services::showNotice);
        judge = new BackgroundJudge(exercise);
        panes = new ExercisePanes(services, exercise, files, shared.progress(), worker, this);
        services.log("exercise opened " + exercise.id());
    }

    public static void open(GameServices services, Exercise exercise) {
        open(services, ExerciseServices.of(services), exercise);
    }

    /** If the learner's files cannot be opened, a dialog says why. */
    static void open(GameServices services, ExerciseServices shared, Exercise exercise) {
        try {
            services.screens().open(new ExerciseScreen(services, shared, exercise));
        } catch (BadInputException error) {
            services.screens()
                    .open(new MessageDialog(services, "Cannot open the exercise", List.of(error.getMessage())));
        }
    }

    @Override
    protected void update(float seconds) {
        if (files.update(seconds)) {
            panes.code.onFilesChanged();
            judge.start(files.sources());
            rebuild();
        }
        panes.update(seconds);
        try {
            judge.poll().ifPresent(this::show);
        } catch (BadInputException error) {
            screens.open(new MessageDialog(
                    services,
                    "The exercise has an error",
                    List.of(error.getMessage(), "The error is not in your code. Tell your teacher.")));
        }
    }

    private void show(JudgedCode latest) {
        Verdict verdict = latest.verdict();
        // Running the same code again is not another attempt.
        if (judged == null || !judged.files().equals(latest.files())) {
            shared.progress().recordAttempt(exercise.id(), verdict.passed());
        }
        judged = latest;
        panes.checks.show(verdict);
        panes.scene.ifPresent(scene -> scene.play(latest));
        services.speaker().play(verdict.passed() ? "win" : "locked");
        services.log("exercise " + (verdict.passed() ? "passed " : "failed ") + verdict.checksPassed() + " of "
                + verdict.checks().size() + ", " + verdict.problems().size() + " problems");
        rebuild();
    }

    @Override
    protected void build(Table root) {
        new LensWidgetFactory(services).coverGame(root);
        ExerciseToolbars bars = new ExerciseToolbars(services, theme, exercise, shared.isPassed(exercise));
        root.defaults().growX().minWidth(0).prefWidth(0);
        root.add(bars.header(panes.layout, panes::activate)).row();
        int width = Math.round(Gdx.graphics.getWidth() - root.getPadX());
        root.add(panes.build(width, this::checksNote))
                .grow()
                .minHeight(0)
                .prefHeight(0)
                .row();
        root.add(bars.footer(panes.task.hintsShown(), panes.layout.isVisible(ExercisePane.JAVADOC), this::onAction));
    }

    private String checksNote() {
        if (judge.isBusy()) {
            return "Running…";
        }
        boolean outOfDate = judged != null && !judged.files().equals(files.sources());
        return outOfDate ? "Code changed: press " + services.prompts().inputNameFor(InputAction.EXERCISE_JUDGE) : "";
    }

    @Override
    protected InputContext inputContext() {
        return panes.layout.active() == ExercisePane.CODE ? InputContext.EDITOR : InputContext.MENU;
    }

    @Override
    protected boolean usesExerciseActions() {
        return true;
    }

    @Override
    protected boolean installsOtherCode() {
        return true;
    }

    @Override
    protected void onText(String text) {
        if (panes.layout.active() == ExercisePane.CODE) {
            panes.code.editor().onText(text);
        }
    }

    @Override
    protected void onAction(InputAction action) {
        switch (action) {
            case EXERCISE_JUDGE -> {
                judge.start(files.sources());
                panes.reveal(ExercisePane.CHECKS);
            }
            case EXERCISE_HINT -> {
                panes.task.showNextHint();
                panes.reveal(ExercisePane.TASK);
                rebuild();
            }
            case EXERCISE_NEXT_FILE -> {
                panes.code.showNextFile();
                showCode();
            }
            case EXERCISE_DOCS -> panes.toggleJavadoc();
            case EXERCISE_NEXT_PANE -> panes.activate(panes.layout.next());
            case EXERCISE_LENS -> stepThroughFailedCheck();
            case EXERCISE_SOLUTION -> showSolution();
            case EDITOR_LEAVE -> openMenu();
            case MENU_BACK -> goBack();
            default -> panes.onAction(action);
        }
    }

    @Override
    protected void goBack() {
        if (panes.layout.active() == ExercisePane.JAVADOC) {
            panes.toggleJavadoc();
        } else {
            openMenu();
        }
    }

    private void openMenu() {
        Map<String, Runnable> entries = new LinkedHashMap<>();
        entries.put("Leave the exercise", screens::close);
        if (shared.isPassed(exercise)) {
            entries.put("See the solution", this::showSolution);
        }
        if (panes.task.hintsShown() < exercise.hints().size()) {
            entries.put("Show a hint", () -> onAction(InputAction.EXERCISE_HINT));
        }
        entries.put("Javadoc", panes::toggleJavadoc);
        entries.put("New file", this::askForNewFile);
        entries.put("Reset (keeps a copy of your code)", this::reset);
        screens.open(new ExerciseMenuDialog(services, files.folder(), entries));
    }

    private void stepThroughFailedCheck() {
        Optional<CheckResult> failed = panes.checks.failedCheck();
        if (judged == null || !judged.canRunInWindow() || failed.isEmpty()) {
            services.showNotice("There is nothing to step through. This works after a check has run and failed.");
            return;
        }
        FailedCheckSteps.open(services, exercise, judged.files(), failed.get(), worker);
    }

    private void showSolution() {
        if (shared.isPassed(exercise)) {
            screens.open(new ExerciseSolutionScreen(services, shared, exercise, files.sources()));
        } else {
            services.showNotice("You can see the solution after all the checks have passed.");
        }
    }

    private void reset() {
        try {
            files.reset();
        } catch (BadInputException error) {
            services.showNotice(error.getMessage());
        }
        panes.code.onFilesChanged();
        showCode();
    }

    private void showCode() {
        panes.activate(ExercisePane.CODE);
        rebuild();
    }

    @Override
    public void perform(InputAction action) {
        onAction(action);
    }

    @Override
    public void goTo(FilePosition position) {
        panes.code.goTo(position);
        showCode();
    }

    @Override
    public void askForNewFile() {
        screens.open(new NewFileDialog(services, name -> {
            SyncedFile file = files.add(name);
            panes.code.onFilesChanged();
            panes.code.show(file);
            showCode();
        }));
    }

    @Override
    public void dispose() {
        files.close();
        judge.close();
        panes.dispose();
    }
}
