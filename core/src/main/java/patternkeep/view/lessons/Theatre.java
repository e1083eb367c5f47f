package patternkeep.view.lessons;

import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Ticks;
import patternkeep.tools.lessons.Performance;
import patternkeep.tools.settings.Dial;
import patternkeep.view.ui.Shell;

/** Plays the film of a run at a pace that can be followed. */
final class Theatre implements Disposable {
    private static final int TICKS_TO_READ = 30;
    private static final int TICKS_TO_SEE = 14;
    private static final int MOST_TICKS_A_FRAME = 5;

    private final Shell shell;
    private final List<String> said = new ArrayList<>();
    private final Deque<Performance.Frame> coming = new ArrayDeque<>();
    private @Nullable StagePane stage;
    private List<Performance.Frame> film = List.of();
    private boolean staged;
    private boolean begun;
    private double owed;
    private int wait;

    Theatre(Shell shell) {
        this.shell = shell;
    }

    /** Shows its first frame, and waits. */
    void load(Performance performance) {
        film = performance.frames();
        staged = performance.hasStage();
        if (staged) {
            if (stage == null) {
                stage = new StagePane(shell, film.get(0).world());
            }
            stage.frame(film);
        }
        rewind();
    }

    void clear() {
        film = List.of();
        staged = false;
        rewind();
    }

    private void rewind() {
        said.clear();
        coming.clear();
        begun = false;
        wait = 0;
        stage().ifPresent(pane -> pane.cutTo(film.get(0).world()));
    }

    void play() {
        rewind();
        coming.addAll(film.subList(1, film.size()));
        begun = true;
        wait = 1;
    }

    /** For a learner who has seen enough. */
    void skip() {
        coming.forEach(frame -> frame.said().ifPresent(said::add));
        coming.clear();
        wait = 0;
        stage().ifPresent(pane -> pane.cutTo(film.get(film.size() - 1).world()));
    }

    /** Says whether the film has just ended. */
    boolean update(float seconds) {
        boolean wasPlaying = isPlaying();
        owed = Math.min(
                owed + seconds * Ticks.PER_SECOND * shell.settings().get(Dial.GAME_SPEED) / 100, MOST_TICKS_A_FRAME);
        for (; owed >= 1; owed--) {
            wait = Math.max(0, wait - 1);
            if (wait == 0 && !coming.isEmpty()) {
                show(coming.remove());
            }
            stage().ifPresent(StagePane::tick);
        }
        stage().ifPresent(StagePane::render);
        return wasPlaying && !isPlaying();
    }

    private void show(Performance.Frame frame) {
        frame.said().ifPresent(said::add);
        stage().ifPresent(pane -> pane.show(frame));
        if (frame.said().isPresent()) {
            wait = TICKS_TO_READ;
        } else if (!frame.tick() && staged) {
            wait = TICKS_TO_SEE;
        }
    }

    Optional<StagePane> stage() {
        return staged ? Optional.ofNullable(stage) : Optional.empty();
    }

    List<String> said() {
        return said;
    }

    boolean hasBegun() {
        return begun;
    }

    boolean isPlaying() {
        return wait > 0 || !coming.isEmpty();
    }

    boolean hasEnded() {
        return begun && !isPlaying();
    }

    @Override
    public void dispose() {
        if (stage != null) {
            stage.dispose();
        }
    }
}
