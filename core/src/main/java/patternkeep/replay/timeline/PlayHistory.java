package patternkeep.replay.timeline;

import java.util.List;

/** The steps that led to the world on the screen, whether it is being played or watched. */
public interface PlayHistory {
    /** How many steps have been played. */
    int currentStep();

    /** The earliest step that can still be reached. */
    int oldestStep();

    /**
     * The stretches that hold the steps from {@code fromStep} up to, but not including, {@code toStep}, as far as they
     * lie between {@link #oldestStep} and {@link #currentStep}. The first may begin earlier; the last ends at {@code toStep}.
     */
    List<TimelineSegment> segments(int fromStep, int toStep);
}
