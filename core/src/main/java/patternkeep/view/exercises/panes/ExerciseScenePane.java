package patternkeep.view.exercises.panes;

import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseScene;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.RecordedLessonScriptRun.Frame;
import patternkeep.usercode.SourceFile;
import patternkeep.view.art.Colours;
import patternkeep.view.exercises.model.BackgroundJudge;
import patternkeep.view.exercises.model.ExerciseSceneRecorder;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lessons.widgets.LessonScriptOutputPane;
import patternkeep.view.lessons.widgets.LessonScriptPlayback;
import patternkeep.view.lessons.widgets.StyledTextWidget;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Plays an exercise's scene with the learner's classes. It shows the goal, what the scene says, and who won. */
public final class ExerciseScenePane implements Disposable {
    /** Only the newest lines are visible, so each stays longer than in a lesson. */
    private static final int TICKS_TO_READ = 75;

    private final GameServices services;
    private final UiTheme theme;
    private final ExerciseScene scene;
    private final ExerciseSceneRecorder recorder;
    private final Executor worker;
    private final LessonScriptPlayback playback;
    private @Nullable LessonScriptOutputPane output;
    private @Nullable CompletableFuture<List<Frame>> recording;
    /** Empty until the learner's code has been judged.  */
    private Optional<CheckResult> result = Optional.empty();

    private String note = "";

    /** It shows the scene's first moment until the checks are run. Only {@code worker} may install other code. */
    public ExerciseScenePane(GameServices services, Exercise exercise, ExerciseScene scene, Executor worker) {
        this.services = services;
        this.theme = services.theme();
        this.scene = scene;
        this.worker = worker;
        recorder = new ExerciseSceneRecorder(exercise);
        playback = new LessonScriptPlayback(services, TICKS_TO_READ);
        record(exercise.starter());
    }

    /** The scene is the verdict's last check, so the verdict decides whether it is won. */
    public void play(BackgroundJudge.JudgedCode judged) {
        List<CheckResult> checks = judged.verdict().checks();
        if (judged.canRunInWindow()) {
            result = Optional.of(checks.get(checks.size() - 1));
            record(judged.files());
        } else {
            stop("The scene plays when your code can run.");
        }
    }

    private void record(List<SourceFile> files) {
        // The old frames must not be shown while the worker replaces the classes that they hold.
        playback.clear();
        note = "";
        recording = CompletableFuture.supplyAsync(() -> recorder.record(scene, files), worker);
    }

    private void stop(String reason) {
        playback.clear();
        recording = null;
        result = Optional.empty();
        note = reason;
    }

    /** Call it in each frame in which the pane is visible. Returns whether the pane must be built again. */
    public boolean update(float seconds) {
        try {
            if (recording != null && recording.isDone()) {
                load(recording.join());
                return true;
            }
            if (playback.update(seconds)) {
                logResult();
                return true;
            }
            return false;
        } catch (BadInputException error) {
            return stopAfter(error);
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof BadInputException error) {
                return stopAfter(error);
            }
            throw failure;
        }
    }

    private void logResult() {
        services.log("exercise scene " + (isWon() ? "won" : "lost"));
    }

    private boolean stopAfter(BadInputException error) {
        // The learner's class may have thrown while the scene was being drawn.
        if (services.batch().isDrawing()) {
            services.batch().end();
        }
        FrameBuffer.unbind();
        stop("The scene stopped at line " + error.position().line() + ": " + error.reason());
        services.log("exercise scene stopped");
        return true;
    }

    private void load(List<Frame> frames) {
        recording = null;
        if (!frames.isEmpty()) {
            playback.load(frames);
            if (result.isPresent()) {
                playback.play();
                services.log("exercise scene plays");
            }
        }
    }

    public boolean onAction(InputAction action) {
        if (action == InputAction.MENU_ACCEPT) {
            skipOrReplay();
        } else if (output != null && (action == InputAction.MENU_UP || action == InputAction.MENU_DOWN)) {
            output.scroll(action == InputAction.MENU_UP ? -1 : 1);
        } else {
            return false;
        }
        return true;
    }

    private void skipOrReplay() {
        try {
            if (playback.isPlaying()) {
                playback.skip();
                logResult();
            } else if (playback.hasEnded()) {
                playback.play();
            }
        } catch (BadInputException error) {
            stopAfter(error);
        }
    }

    /** {@code rebuild} runs after the pane's button was clicked. */
    public PaneFrame build(float width, Runnable rebuild) {
        Table bar = new LensWidgetFactory(services).titleBar();
        LensWidgetFactory.addLine(bar, title());
        if (playback.hasBegun()) {
            FocusableWidget button = TabButton.of(theme, playback.isPlaying() ? "Skip" : "Play again", false, () -> {
                skipOrReplay();
                rebuild.run();
            });
            bar.add(button.padTop(0).padBottom(0));
        }
        Table body = new Table();
        body.defaults().growX().minSize(0);
        int margin = theme.gap(8);
        LessonText goal = LessonText.of(scene.goal()).withBoldPrefix("Goal: ");
        StyledTextWidget goalText =
                StyledTextWidget.compact(services, goal, PaneFrame.innerWidth(theme, width) - 2 * margin);
        body.add(goalText)
                .height(goalText.getPrefHeight())
                .pad(theme.gap(2), margin, theme.gap(2), margin)
                .row();
        String key = services.prompts().inputNameFor(InputAction.EXERCISE_JUDGE);
        String placeholder =
                result.isPresent() || !note.isEmpty() ? note : "Press " + key + " to play this scene with your class.";
        output = new LessonScriptOutputPane(services, playback, placeholder, Fonts.Style.COMPACT);
        if (playback.scenePane().isPresent()) {
            body.add(playback.scenePane().get()).grow().prefHeight(0).row();
            body.add(output).height(theme.em(2 * LessonScriptOutputPane.ROW_EMS) + theme.gap(5));
        } else {
            body.add(output).grow();
        }
        return new PaneFrame(theme, bar, body);
    }

    private Label title() {
        if (!playback.hasEnded()) {
            return theme.label("Scene", Fonts.Style.SMALL, Colours.CHALK);
        }
        String cause = result.flatMap(CheckResult::position).isPresent() ? ", because of an error" : "";
        return isWon()
                ? theme.label("Scene: ✓ won", Fonts.Style.SMALL, Colours.MOSS)
                : theme.label("Scene: ✗ lost" + cause, Fonts.Style.SMALL, Colours.BLOOD);
    }

    private boolean isWon() {
        return result.filter(CheckResult::passed).isPresent();
    }

    @Override
    public void dispose() {
        playback.dispose();
        recorder.close();
    }
}
