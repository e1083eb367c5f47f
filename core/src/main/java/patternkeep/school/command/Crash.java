package patternkeep.school.command;

import java.util.List;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;
import patternkeep.tools.console.Yard;

/** Plays a short fight, loses it all, and gets it back from the log. */
final class Crash {
    /** The game's own log holds each command's tick. An even beat spares this one that. */
    private static final int TICKS_EACH = 24;

    private static final List<Command> FIGHT =
            List.of(Action.RIGHT.onPress(), Action.RIGHT.onRelease(), Action.PRIMARY.onPress(), Action.DUCK.onPress());

    private final Yard yard;
    private final Logbook log = new Logbook();

    Crash(Yard yard) {
        this.yard = yard;
    }

    void stage() {
        Snapshot start = yard.course().world().save();
        for (Command command : FIGHT) {
            log.write(command);
            play(command);
        }
        yard.say("The log: " + String.join(", ", log.lines()));
        yard.keep("before", tell("You played to"));

        yard.course().resume(start);
        tell("Crash! You start again in");
        yard.tick(TICKS_EACH);

        // The pause was only for the eye, and must leave no trace in the world.
        yard.course().resume(start);
        log.replay(this::play);
        yard.keep("after", tell("The log replays to"));
    }

    private void play(Command command) {
        yard.course().world().execute(command);
        yard.tick(TICKS_EACH);
    }

    private String tell(String words) {
        String checksum = yard.course().world().save().checksum();
        yard.say(words + " world " + checksum + ".");
        return checksum;
    }
}
