package patternkeep.view.exercises;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import patternkeep.input.InputAction;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.workspace.ExerciseProgress;
import patternkeep.view.editor.JavadocPane;
import patternkeep.view.exercises.model.OpenExerciseFiles;
import patternkeep.view.exercises.panes.CheckResultsPane;
import patternkeep.view.exercises.panes.ExerciseCodePane;
import patternkeep.view.exercises.panes.ExercisePaneListener;
import patternkeep.view.exercises.panes.ExerciseScenePane;
import patternkeep.view.exercises.panes.ExerciseTaskPane;
import patternkeep.view.exercises.panes.PaneFrame;
import patternkeep.view.ui.GameServices;

/** Holds the panes of the exercise screen. It builds the visible ones, and passes keys to the active one. */
final class ExercisePanes implements Disposable {
    final ExerciseTaskPane task;
    final ExerciseCodePane code;
    final CheckResultsPane checks;
    final Optional<ExerciseScenePane> scene;
    final ExerciseScreenLayout layout;

    private final GameServices services;
    private final JavadocPane javadoc;
    private final ExercisePaneListener listener;

    /** {@code worker} runs the tasks that install the learner's classes. */
    ExercisePanes(
            GameServices services,
            Exercise exercise,
            OpenExerciseFiles files,
            ExerciseProgress progress,
            Executor worker,
            ExercisePaneListener listener) {
        this.services = services;
        this.listener = listener;
        layout = new ExerciseScreenLayout(services.theme(), exercise.scene().isPresent());
        javadoc = new JavadocPane(services);
        javadoc.setSources(exercise.given());
        javadoc.onClick(() -> activate(ExercisePane.JAVADOC));
        task = new ExerciseTaskPane(services, exercise, progress);
        code = new ExerciseCodePane(services, exercise, files, javadoc, () -> activate(ExercisePane.CODE));
        checks = new CheckResultsPane(services, exercise, code, listener);
        scene = exercise.scene().map(each -> new ExerciseScenePane(services, exercise, each, worker));
        code.setFocused(layout.active() == ExercisePane.CODE);
    }

    void activate(ExercisePane pane) {
        if (layout.activate(pane)) {
            listener.rebuild();
        }
        code.setFocused(pane == ExercisePane.CODE);
        javadoc.setFocused(pane == ExercisePane.JAVADOC);
        services.log("exercise pane " + pane.title());
    }

    /** If there is room for both, the learner can go on typing. */
    void reveal(ExercisePane pane) {
        ExercisePane before = layout.active();
        activate(pane);
        if (layout.isVisible(before)) {
            activate(before);
        }
    }

    void toggleJavadoc() {
        if (layout.isVisible(ExercisePane.JAVADOC)) {
            activate(ExercisePane.TASK);
            activate(ExercisePane.CODE);
        } else {
            javadoc.showFor(code.editor());
            activate(ExercisePane.JAVADOC);
        }
    }

    void update(float seconds) {
        code.update(seconds);
        if (scene.isPresent()
                && layout.isVisible(ExercisePane.SCENE)
                && scene.get().update(seconds)) {
            listener.rebuild();
        }
    }

    /** Returns false if the active pane does not use the action. */
    boolean onAction(InputAction action) {
        return switch (layout.active()) {
            case TASK -> task.onAction(action);
            case CODE -> code.editor().onAction(action);
            case CHECKS -> checks.onAction(action);
            case SCENE -> scene.orElseThrow().onAction(action);
            case JAVADOC -> javadoc.onAction(action);
        };
    }

    Table build(int totalWidth, Supplier<String> checksNote) {
        return layout.arrange(totalWidth, (pane, width) -> switch (pane) {
            case TASK -> withFocus(pane, task.build(width));
            case CODE -> code.build(width, listener);
            case CHECKS -> withFocus(pane, checks.build(width, checksNote));
            case SCENE -> withFocus(pane, scene.orElseThrow().build(width, listener::rebuild));
            case JAVADOC -> javadoc;
        });
    }

    private PaneFrame withFocus(ExercisePane pane, PaneFrame frame) {
        return frame.withFocus(() -> layout.active() == pane, () -> activate(pane));
    }

    @Override
    public void dispose() {
        scene.ifPresent(ExerciseScenePane::dispose);
    }
}
