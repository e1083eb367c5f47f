package patternkeep.lens.instrument;

import java.util.List;

/** The way into a probed copy of the rules. Its classes are not ours, so only bytes and words cross. */
public interface GameCopyDriver {
    Run resume(byte[] snapshot);

    /** Parses a console script. Running it prints nothing. */
    Runnable prepareScript(String fileName, String text);

    /** Sets a lesson's scene, and parses what is to run in it. */
    Runnable prepareLessonScript(List<String> setup, List<String> run);

    /** The snapshot of a small fight that is about to use most of the rules. */
    byte[] warmUpSnapshot();

    /** A private world that goes on from a snapshot. Nobody observes its events. */
    interface Run {
        /** Reads the orders now, so that running the step is the step and nothing more. */
        Runnable prepareStep(List<String> commandTexts);

        byte[] save();
    }
}
