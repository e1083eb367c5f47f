package patternkeep.desktop;

import java.io.PrintWriter;
import java.util.OptionalInt;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Orders;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.replays.StateJson;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;
import patternkeep.tools.text.UserFile;

/** The work of {@code patternkeep replay}. */
final class ReplayReport {
    private ReplayReport() {}

    /** Returns the exit code. Nothing is printed until the whole file has proved sound. */
    static int print(String file, boolean commands, PrintWriter out, PrintWriter err) {
        Replay replay = Replay.open(UserFile.pathOf(file));
        OptionalInt divergence = replay.firstDivergence();
        replay.seek(replay.length());
        if (commands) {
            for (int tick = 0; tick < replay.length(); tick++) {
                for (Command command : replay.commands(tick)) {
                    out.println(tick + " " + Orders.spell(command));
                }
            }
        } else {
            out.println(StateJson.of(replay.quest().world()));
        }
        out.flush();
        String place = Printable.of(Place.startOf(file) + ": ");
        if (!replay.isFinished()) {
            err.println(place + "note: the game did not close this recording; it holds " + replay.length() + " ticks");
        }
        if (replay.hasOtherRules()) {
            err.println(place + "note: this was recorded under older rules, so it plays from snapshot to snapshot");
        }
        divergence.ifPresent(tick -> err.println(place + "the replay diverges at tick " + tick));
        return divergence.isPresent() ? Main.FAILED : Main.OK;
    }
}
