package patternkeep.desktop;

import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalInt;
import patternkeep.crash.CrashRecording;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.replay.OwnCodeHistory;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.WorldStateJson;
import patternkeep.replay.format.Recording;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;
import patternkeep.usercode.runtime.UserCodeOutput;

/** {@code patternkeep replay}. */
final class ReplayCliCommand {
    private final ReplayPlayback replay;
    private final String place;
    private final PrintWriter out;
    private final PrintWriter err;

    /** {@code foreignFiles} are the carried files that the user has not agreed to run. */
    ReplayCliCommand(Recording recording, List<String> foreignFiles, PrintWriter out, PrintWriter err) {
        recording.requireCompleteIfClosed();
        if (!foreignFiles.isEmpty()) {
            throw BadInputException.inFile(
                    recording.fileName(),
                    "this recording contains Java code that is not your own: " + OwnCodeHistory.describe(foreignFiles)
                            + ". If you trust the person who made it, add --trust to run that code");
        }
        this.replay = ReplayPlayback.ofTrusted(recording);
        this.place = PrintableText.escape(FilePosition.startOf(recording.fileName()) + ": ");
        this.out = out;
        this.err = err;
    }

    /** Returns the exit code. */
    int print(boolean commands, boolean debug) {
        try (replay) {
            return CrashRecording.isCrashReplay(replay) ? printCrash(commands, debug) : printPlay(commands);
        }
    }

    /** Prints nothing until the whole file has been checked. */
    private int printPlay(boolean commands) {
        OptionalInt divergence = replay.firstDivergenceUnderCurrentRules();
        seekToTheEnd();
        if (commands) {
            printCommands();
        } else {
            out.println(WorldStateJson.of(replay.mapRunner().world()));
        }
        out.flush();
        if (!replay.isFinished()) {
            err.println(place + "note: the game did not close this recording; it holds " + replay.length() + " ticks");
        }

        return reportDivergence(divergence);
    }

    /** Writes no new crash report for the error, because that could delete the report being investigated. */
    private int printCrash(boolean commands, boolean debug) {
        if (commands) {
            printCommands();
            out.flush();
        }
        OptionalInt divergence;
        try {
            divergence = CrashRecording.runAgain(replay);
        } catch (BadInputException damage) {
            throw damage;
        } catch (RuntimeException | Error error) {
            Main.printInternalError(error, debug, err);
            return Main.BUG;
        }
        if (!commands) {
            seekToTheEnd();
            out.println(WorldStateJson.of(replay.mapRunner().world()));
            out.flush();
        }
        if (divergence.isEmpty() && !replay.hasOtherRules()) {
            err.println(place + "note: this is the replay of a crash, and the rules play it with no error");
        }
        return reportDivergence(divergence);
    }

    /** This runs the last steps a second time. What a user's class prints in them has been shown already. */
    private void seekToTheEnd() {
        UserCodeOutput dropped = UserCodeOutput.sendTo(line -> {});
        try (dropped) {
            replay.seek(replay.length());
        }
    }

    private void printCommands() {
        for (int tick = 0; tick < replay.length(); tick++) {
            for (Command command : replay.commands(tick)) {
                out.println(tick + " " + CommandCodec.encode(command));
            }
        }
    }

    private int reportDivergence(OptionalInt divergence) {
        if (replay.hasOtherRules()) {
            err.println(place + "note: this was recorded under older rules, so it plays from snapshot to snapshot");
        }
        divergence.ifPresent(tick -> err.println(place + "the replay diverges at tick " + tick));
        return divergence.isPresent() ? Main.FAILED : Main.OK;
    }
}
