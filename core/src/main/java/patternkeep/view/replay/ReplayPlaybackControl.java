package patternkeep.view.replay;

import java.math.BigDecimal;
import java.util.List;
import patternkeep.crash.CrashRecording;
import patternkeep.io.BadInputException;
import patternkeep.replay.Replay;
import patternkeep.view.common.FixedTimestepClock;
import patternkeep.view.hud.LevelPresenter;
import patternkeep.view.ui.GameServices;

/** Plays, pauses and seeks a replay, and sets its speed. */
final class ReplayPlaybackControl {
    private static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0);

    private final GameServices services;
    private final Replay replay;
    private final LevelPresenter presenter;
    private final FixedTimestepClock clock = new FixedTimestepClock();
    private int speedIndex = SPEEDS.indexOf(1.0);
    private boolean running = true;

    ReplayPlaybackControl(GameServices services, Replay replay, LevelPresenter presenter) {
        this.services = services;
        this.replay = replay;
        this.presenter = presenter;
    }

    void update(float seconds) {
        for (int ticks = clock.ticksFor(seconds, SPEEDS.get(speedIndex)); ticks > 0 && running; ticks--) {
            runOrReportDamage(this::step);
        }
    }

    private void step() {
        if (replay.step()) {
            presenter.reset();
        }
        presenter.tick();
        if (hasEnded()) {
            pause();
        }
    }

    void seek(int step) {
        runOrReportDamage(() -> replay.seek(step));
        presenter.reset();
        logPosition("at");
    }

    private void runOrReportDamage(Runnable move) {
        try {
            move.run();
        } catch (BadInputException damage) {
            CrashRecording.rethrowIfGameBug(replay, damage);
            pause();
            services.showNotice(damage.getMessage());
        }
    }

    /** At the end, it plays from the start again. */
    void togglePlaying() {
        if (running) {
            pause();
            return;
        }
        if (hasEnded()) {
            seek(0);
        }
        running = true;
        logPosition("playing from");
    }

    void pause() {
        running = false;
        logPosition(hasEnded() ? "ended at" : "paused at");
    }

    private void logPosition(String what) {
        services.log("replay " + what + " " + replay.currentStep() + " checksum "
                + replay.mapRunner().world().save().checksum());
    }

    void nextSpeed() {
        speedIndex = (speedIndex + 1) % SPEEDS.size();
        services.log("replay speed " + speedText());
    }

    String speedText() {
        return BigDecimal.valueOf(SPEEDS.get(speedIndex)).stripTrailingZeros().toPlainString() + "×";
    }

    boolean isRunning() {
        return running;
    }

    boolean hasEnded() {
        return replay.currentStep() == replay.length();
    }

    float blend() {
        return running ? clock.blend() : 1;
    }
}
