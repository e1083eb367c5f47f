package patternkeep.desktop;

import java.io.PrintWriter;
import java.util.OptionalInt;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Orders;
import patternkeep.tools.crash.CrashTape;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.replays.StateJson;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;
import patternkeep.tools.text.UserFile;

/** The work of {@code patternkeep replay}. */
final class ReplayReport {
    private final Replay replay;
    private final String place;
    private final PrintWriter out;
    private final PrintWriter err;

    ReplayReport(String file, PrintWriter out, PrintWriter err) {
        this.replay = Replay.open(UserFile.pathOf(file));
        this.place = Printable.of(Place.startOf(file) + ": ");
        this.out = out;
        this.err = err;
    }

    /** Returns the exit code. */
    int print(boolean commands, boolean debug) {
        return CrashTape.isOne(replay) ? printCrash(commands, debug) : printPlay(commands);
    }

    /** Nothing is printed until the whole file has proved sound. */
    private int printPlay(boolean commands) {
        OptionalInt divergence = replay.firstDivergence();
        replay.seek(replay.length());
        if (commands) {
            printCommands();
        } else {
            out.println(StateJson.of(replay.quest().world()));
        }
        out.flush();
        if (!replay.isFinished()) {
            err.println(place + "note: the game did not close this recording; it holds " + replay.length() + " ticks");
        }
        if (replay.hasOtherRules()) {
            err.println(place + "note: this was recorded under older rules, so it plays from snapshot to snapshot");
        }
        return verdictOn(divergence);
    }

    /** The error gets no report of its own, which would push out the one that is being looked into. */
    private int printCrash(boolean commands, boolean debug) {
        if (commands) {
            printCommands();
            out.flush();
        }
        OptionalInt divergence;
        try {
            divergence = CrashTape.runAgain(replay);
        } catch (BadInput damage) {
            throw damage;
        } catch (RuntimeException | Error fault) {
            Main.announce(fault, debug, err);
            return Main.BUG;
        }
        if (!commands) {
            replay.seek(replay.length());
            out.println(StateJson.of(replay.quest().world()));
            out.flush();
        }
        if (divergence.isEmpty()) {
            err.println(place + "note: this is the replay of a crash, and the rules play it with no error");
        }
        return verdictOn(divergence);
    }

    private void printCommands() {
        for (int tick = 0; tick < replay.length(); tick++) {
            for (Command command : replay.commands(tick)) {
                out.println(tick + " " + Orders.spell(command));
            }
        }
    }

    private int verdictOn(OptionalInt divergence) {
        divergence.ifPresent(tick -> err.println(place + "the replay diverges at tick " + tick));
        return divergence.isPresent() ? Main.FAILED : Main.OK;
    }
}
