package patternkeep.view.play;

import java.util.HashSet;
import java.util.Set;
import patternkeep.input.Input;
import patternkeep.replay.timeline.Timeline;

/** Runs a timeline backwards while an input is held: gently at first, then faster. */
final class RewindController {
    private static final int MAX_SPEED = 4;
    private static final int TICKS_AT_EACH_SPEED = 75;

    private final Timeline timeline;
    private final Set<Input> heldInputs = new HashSet<>();
    private int targetStep = Integer.MAX_VALUE;
    private int ticks;
    private int steps;

    RewindController(Timeline timeline) {
        this.timeline = timeline;
    }

    void press(Input input) {
        heldInputs.add(input);
    }

    void release(Input input) {
        heldInputs.remove(input);
    }

    /** Keeps going to this step, held or not. */
    void rewindAtLeastTo(int step) {
        targetStep = step;
    }

    void stop() {
        heldInputs.clear();
        targetStep = Integer.MAX_VALUE;
    }

    boolean isRequested() {
        return !heldInputs.isEmpty() || timeline.currentStep() > Math.max(targetStep, timeline.oldestStep());
    }

    boolean isRunning() {
        return ticks > 0;
    }

    /** Goes back by one tick's worth. At the oldest step it waits. */
    void tick() {
        int speed = Math.min(MAX_SPEED, 1 + ticks / TICKS_AT_EACH_SPEED);
        int from = timeline.currentStep();
        // Nobody wants to watch the fighter lie dead.
        timeline.rewindTo(from - (from > targetStep ? Math.max(speed, 2) : speed));
        steps += from - timeline.currentStep();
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
        return timeline.currentStep() - timeline.oldestStep();
    }
}
