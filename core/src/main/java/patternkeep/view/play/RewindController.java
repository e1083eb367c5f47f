package patternkeep.view.play;

import java.util.HashSet;
import java.util.Set;
import patternkeep.input.KeyOrButton;
import patternkeep.replay.timeline.RewindTimeline;

/** Runs a timeline backwards while an input is held: slowly at first, then faster. */
final class RewindController {
    private static final int MAX_SPEED = 4;
    private static final int TICKS_AT_EACH_SPEED = 75;

    private final RewindTimeline timeline;
    private final Set<KeyOrButton> heldInputs = new HashSet<>();
    private int targetStep = Integer.MAX_VALUE;
    private int ticks;
    private int steps;

    RewindController(RewindTimeline timeline) {
        this.timeline = timeline;
    }

    void press(KeyOrButton input) {
        heldInputs.add(input);
    }

    void release(KeyOrButton input) {
        heldInputs.remove(input);
    }

    /** The rewind continues to this step even if no input is held. */
    void rewindAtLeastTo(int step) {
        targetStep = step;
    }

    boolean isRequested() {
        return !heldInputs.isEmpty() || timeline.currentStep() > Math.max(targetStep, timeline.oldestStep());
    }

    boolean isRunning() {
        return ticks > 0;
    }

    /** Rewinds by one to four steps. It stops at the oldest step. */
    void tick() {
        int speed = Math.min(MAX_SPEED, 1 + ticks / TICKS_AT_EACH_SPEED);
        int from = timeline.currentStep();
        // Go faster until the target step, because the player lies dead during that time.
        timeline.rewindTo(from - (from > targetStep ? Math.max(speed, 2) : speed));
        steps += from - timeline.currentStep();
        ticks++;
    }

    void finish() {
        heldInputs.clear();
        targetStep = Integer.MAX_VALUE;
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
