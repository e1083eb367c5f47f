package patternkeep.view.lessons;

import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.learn.lessons.model.PageScriptRun;
import patternkeep.settings.NumberSetting;
import patternkeep.view.common.FixedTimestepClock;
import patternkeep.view.ui.GameServices;

/** Plays back the recorded frames of a page's script, slowly enough to follow. */
final class ScriptRunPlayer implements Disposable {
    private static final int TICKS_TO_READ = 30;
    private static final int TICKS_TO_SEE = 14;

    private final GameServices services;
    private final List<String> output = new ArrayList<>();
    private final Deque<PageScriptRun.Frame> remainingFrames = new ArrayDeque<>();
    private final FixedTimestepClock clock = new FixedTimestepClock();
    private @Nullable LessonScenePane scenePane;
    private List<PageScriptRun.Frame> frames = List.of();
    private boolean hasScene;
    private boolean begun;
    private int waitTicks;

    ScriptRunPlayer(GameServices services) {
        this.services = services;
    }

    /** Shows the first frame, paused. */
    void load(PageScriptRun run) {
        frames = run.frames();
        hasScene = run.hasPlayer();
        if (hasScene) {
            if (scenePane == null) {
                scenePane = new LessonScenePane(services, frames.get(0).world());
            }
            scenePane.fitTo(frames);
        }
        rewind();
    }

    void clear() {
        frames = List.of();
        hasScene = false;
        rewind();
    }

    private void rewind() {
        output.clear();
        remainingFrames.clear();
        begun = false;
        waitTicks = 0;
        scenePane().ifPresent(pane -> pane.jumpTo(frames.get(0).world()));
    }

    void play() {
        rewind();
        remainingFrames.addAll(frames.subList(1, frames.size()));
        begun = true;
        waitTicks = 1;
    }

    /** Jumps to the end. */
    void skip() {
        remainingFrames.forEach(frame -> frame.printedLine().ifPresent(output::add));
        remainingFrames.clear();
        waitTicks = 0;
        scenePane().ifPresent(pane -> pane.jumpTo(frames.get(frames.size() - 1).world()));
    }

    /** Returns whether the run has just ended. */
    boolean update(float seconds) {
        boolean wasPlaying = isPlaying();
        double speed = services.settings().get(NumberSetting.GAME_SPEED) / 100.0;
        for (int ticks = clock.ticksFor(seconds, speed); ticks > 0; ticks--) {
            waitTicks = Math.max(0, waitTicks - 1);
            if (waitTicks == 0 && !remainingFrames.isEmpty()) {
                show(remainingFrames.remove());
            }
            scenePane().ifPresent(LessonScenePane::tick);
        }
        scenePane().ifPresent(LessonScenePane::render);
        return wasPlaying && !isPlaying();
    }

    private void show(PageScriptRun.Frame frame) {
        frame.printedLine().ifPresent(output::add);
        scenePane().ifPresent(pane -> pane.show(frame));
        if (frame.printedLine().isPresent()) {
            waitTicks = TICKS_TO_READ;
        } else if (!frame.timePassed() && hasScene) {
            waitTicks = TICKS_TO_SEE;
        }
    }

    Optional<LessonScenePane> scenePane() {
        return hasScene ? Optional.ofNullable(scenePane) : Optional.empty();
    }

    List<String> output() {
        return output;
    }

    boolean hasBegun() {
        return begun;
    }

    boolean isPlaying() {
        return waitTicks > 0 || !remainingFrames.isEmpty();
    }

    boolean hasEnded() {
        return begun && !isPlaying();
    }

    @Override
    public void dispose() {
        if (scenePane != null) {
            scenePane.dispose();
        }
    }
}
