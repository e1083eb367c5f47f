package patternkeep.lens.instrument;

import java.util.List;

/** Controls an instrumented copy of the rules. The copy has its own classes, so only JDK types are passed. */
public interface InstrumentedRulesDriver {
    Run resume(byte[] snapshot);

    /** Parses a console script. Running it prints nothing. */
    Runnable prepareScript(String fileName, String text);

    /** Runs a lesson's setup, and parses the script that is to run after it. */
    Runnable prepareLessonScript(List<String> setup, List<String> run);

    /** The snapshot of a small fight that uses most of the rules. */
    byte[] warmUpSnapshot();

    /** A separate world that continues from a snapshot. No observer of the screen or the sound is attached to it. */
    interface Run {
        /** Parses the commands now, so that the parsing is not part of the trace. */
        Runnable prepareStep(List<String> commandTexts);

        /** Enters all lines but the last now, in a new console. The result enters the last. */
        Runnable prepareConsoleLines(List<String> lines);

        /** Asks the participants what a screen asks them, such as their labels. */
        void askForDisplayedValues();

        byte[] save();
    }
}
