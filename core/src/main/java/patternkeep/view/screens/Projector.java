package patternkeep.view.screens;

import java.math.BigDecimal;
import java.util.List;
import patternkeep.tools.crash.CrashTape;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.text.BadInput;
import patternkeep.view.hud.WorldView;
import patternkeep.view.ui.Shell;

/** Plays a replay at a chosen speed, or holds it still. */
final class Projector {
    private static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0);

    private final Shell shell;
    private final Replay replay;
    private final WorldView view;
    private final TickClock clock = new TickClock();
    private int speed = SPEEDS.indexOf(1.0);
    private boolean running = true;

    Projector(Shell shell, Replay replay, WorldView view) {
        this.shell = shell;
        this.replay = replay;
        this.view = view;
    }

    void update(float seconds) {
        for (int ticks = clock.ticksFor(seconds, SPEEDS.get(speed)); ticks > 0 && running; ticks--) {
            unlessDamaged(this::step);
        }
    }

    private void step() {
        if (replay.step()) {
            view.cut();
        }
        view.tick();
        if (hasEnded()) {
            pause();
        }
    }

    void seek(int step) {
        unlessDamaged(() -> replay.seek(step));
        view.cut();
        report("at");
    }

    private void unlessDamaged(Runnable move) {
        try {
            move.run();
        } catch (BadInput damage) {
            CrashTape.rethrowIfOurs(replay, damage);
            pause();
            shell.tell(damage.getMessage());
        }
    }

    /** At the end, it plays from the start again. */
    void toggle() {
        if (running) {
            pause();
            return;
        }
        if (hasEnded()) {
            seek(0);
        }
        running = true;
        report("playing from");
    }

    void pause() {
        running = false;
        report(hasEnded() ? "ended at" : "paused at");
    }

    private void report(String what) {
        shell.log("replay " + what + " " + replay.now() + " checksum "
                + replay.quest().world().save().checksum());
    }

    void nextSpeed() {
        speed = (speed + 1) % SPEEDS.size();
        shell.log("replay speed " + speed());
    }

    String speed() {
        return BigDecimal.valueOf(SPEEDS.get(speed)).stripTrailingZeros().toPlainString() + "×";
    }

    boolean isRunning() {
        return running;
    }

    boolean hasEnded() {
        return replay.now() == replay.length();
    }

    float blend() {
        return running ? clock.blend() : 1;
    }
}
