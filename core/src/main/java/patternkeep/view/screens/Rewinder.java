package patternkeep.view.screens;

import java.util.HashSet;
import java.util.Set;
import patternkeep.rules.commands.Input;
import patternkeep.tools.timeline.Timeline;

/** Runs a timeline backwards while an input is held: gently at first, then faster. */
final class Rewinder {
    private static final int FASTEST = 4;
    private static final int TICKS_AT_EACH_SPEED = 75;

    private final Timeline timeline;
    private final Set<Input> held = new HashSet<>();
    private int atLeastTo = Integer.MAX_VALUE;
    private int ticks;
    private int steps;

    Rewinder(Timeline timeline) {
        this.timeline = timeline;
    }

    void press(Input input) {
        held.add(input);
    }

    void release(Input input) {
        held.remove(input);
    }

    /** Keeps going to this step, held or not. */
    void goAtLeastTo(int step) {
        atLeastTo = step;
    }

    void stop() {
        held.clear();
        atLeastTo = Integer.MAX_VALUE;
    }

    boolean isWanted() {
        return !held.isEmpty() || timeline.now() > Math.max(atLeastTo, timeline.oldest());
    }

    boolean isRunning() {
        return ticks > 0;
    }

    /** Goes back by one tick's worth. At the oldest step it waits. */
    void tick() {
        int speed = Math.min(FASTEST, 1 + ticks / TICKS_AT_EACH_SPEED);
        int from = timeline.now();
        // Nobody wants to watch the fighter lie dead.
        timeline.rewindTo(from - (from > atLeastTo ? Math.max(speed, 2) : speed));
        steps += from - timeline.now();
        ticks++;
    }

    void finish() {
        stop();
        ticks = 0;
        steps = 0;
    }

    int ticksRun() {
        return ticks;
    }

    int stepsUndone() {
        return steps;
    }

    int stepsLeft() {
        return timeline.now() - timeline.oldest();
    }
}
