package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.learn.lessons.model.RecordedLessonScriptRun;
import patternkeep.settings.NumberSetting;
import patternkeep.view.common.FixedTimestepClock;
import patternkeep.view.ui.GameServices;

/** Plays back the recorded frames of a page's script, slowly enough to follow. */
public final class LessonScriptPlayback implements Disposable {
    private static final int TICKS_TO_READ = 30;
    private static final int TICKS_TO_SEE = 14;

    private final GameServices services;
    private final int ticksToRead;

    private final FixedTimestepClock clock = new FixedTimestepClock();
    private @Nullable LessonScenePane scenePane;
    private List<RecordedLessonScriptRun.Frame> frames = List.of();
    private boolean hasScene;
    /** The index of the frame to show next. It is 0 until the run begins. */
    private int nextFrame;

    private int waitTicks;

    public LessonScriptPlayback(GameServices services) {
        this(services, TICKS_TO_READ);
    }

    /** It waits {@code ticksToRead} after each printed line. */
    public LessonScriptPlayback(GameServices services, int ticksToRead) {
        this.ticksToRead = ticksToRead;
        this.services = services;
    }

    /** Shows the first frame, paused. */
    public void load(RecordedLessonScriptRun run) {
        load(run.frames());
    }

    public void load(List<RecordedLessonScriptRun.Frame> recorded) {
        frames = recorded;
        hasScene = frames.get(0).hasPlayer();
        if (hasScene) {
            if (scenePane == null) {
                scenePane = new LessonScenePane(services, frames.get(0).world());
            }
            scenePane.fitTo(frames);
        }
        rewind();
    }

    public void clear() {
        frames = List.of();
        hasScene = false;
        rewind();
    }

    private void rewind() {
        nextFrame = 0;
        waitTicks = 0;
        scenePane().ifPresent(pane -> pane.jumpTo(frames.get(0).world()));
    }

    public void play() {
        rewind();
        nextFrame = 1;
        waitTicks = 1;
    }

    /** Jumps to the end. */
    public void skip() {
        nextFrame = frames.size();
        waitTicks = 0;
        scenePane().ifPresent(pane -> pane.jumpTo(frames.get(frames.size() - 1).world()));
    }

    /** Returns whether the run has just ended. */
    public boolean update(float seconds) {
        boolean wasPlaying = isPlaying();
        double speed = services.settings().get(NumberSetting.GAME_SPEED) / 100.0;
        for (int ticks = clock.ticksFor(seconds, speed); ticks > 0; ticks--) {
            waitTicks = Math.max(0, waitTicks - 1);
            if (waitTicks == 0 && isPlaying()) {
                show(frames.get(nextFrame++));
            }
            scenePane().ifPresent(LessonScenePane::tick);
        }
        scenePane().ifPresent(LessonScenePane::render);
        return wasPlaying && !isPlaying();
    }

    private void show(RecordedLessonScriptRun.Frame frame) {

        scenePane().ifPresent(pane -> pane.show(frame));
        if (frame.printedLine().isPresent()) {
            waitTicks = ticksToRead;
        } else if (!frame.timePassed() && hasScene) {
            waitTicks = TICKS_TO_SEE;
        }
    }

    public Optional<LessonScenePane> scenePane() {
        return hasScene ? Optional.ofNullable(scenePane) : Optional.empty();
    }

    public List<String> output() {
        return frames.stream()
                .limit(nextFrame)
                .skip(1)
                .flatMap(frame -> frame.printedLine().stream())
                .toList();
    }

    public boolean hasBegun() {
        return nextFrame > 0;
    }

    public boolean isPlaying() {
        return waitTicks > 0 || (hasBegun() && nextFrame < frames.size());
    }

    public boolean hasEnded() {
        return hasBegun() && !isPlaying();
    }

    @Override
    public void dispose() {
        if (scenePane != null) {
            scenePane.dispose();
        }
    }
}
