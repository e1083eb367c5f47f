package patternkeep.desktop;

import java.io.PrintWriter;
import java.util.OptionalInt;
import patternkeep.crash.CrashRecording;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.UserFileReader;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.WorldStateJson;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;

/** {@code patternkeep replay}. */
final class ReplayCliCommand {
    private final ReplayPlayback replay;
    private final String place;
    private final PrintWriter out;
    private final PrintWriter err;

    ReplayCliCommand(String file, PrintWriter out, PrintWriter err) {
        this.replay = ReplayPlayback.open(UserFileReader.pathOf(file));
        this.place = PrintableText.escape(FilePosition.startOf(file) + ": ");
        this.out = out;
        this.err = err;
    }

    /** Returns the exit code. */
    int print(boolean commands, boolean debug) {
        return CrashRecording.isCrashReplay(replay) ? printCrash(commands, debug) : printPlay(commands);
    }

    /** Prints nothing until the whole file has been checked. */
    private int printPlay(boolean commands) {
        OptionalInt divergence = replay.firstDivergenceUnderCurrentRules();
        replay.seek(replay.length());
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
            replay.seek(replay.length());
            out.println(WorldStateJson.of(replay.mapRunner().world()));
            out.flush();
        }
        if (divergence.isEmpty() && !replay.hasOtherRules()) {
            err.println(place + "note: this is the replay of a crash, and the rules play it with no error");
        }
        return reportDivergence(divergence);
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
