package patternkeep.tools.timeline;

import java.util.List;

/** The steps that led to the world on the screen, whether it is being played or watched. */
public interface Past {
    /** How many steps have been played. */
    int now();

    /** The earliest step that can still be reached. */
    int oldest();

    /**
     * The stretches that hold the steps from {@code fromStep} up to, but not including, {@code toStep}, as far as they
     * lie between {@link #oldest} and {@link #now}. The first may begin earlier; the last ends at {@code toStep}.
     */
    List<Stretch> stretches(int fromStep, int toStep);
}
