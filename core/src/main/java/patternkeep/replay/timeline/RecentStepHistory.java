package patternkeep.replay.timeline;

import java.util.List;

/** The steps that led to the world on the screen, in a live play or in a replay. */
public interface RecentStepHistory {
    /** How many steps have been played. */
    int currentStep();

    /** The earliest step that can still be reached. */
    int oldestStep();

    /**
     * The segments that hold the steps from {@code fromStep} up to, but not including, {@code toStep}. Only steps
     * between {@link #oldestStep} and {@link #currentStep} exist. The first segment may begin before {@code fromStep}.
     */
    List<TimelineSegment> segments(int fromStep, int toStep);
}
