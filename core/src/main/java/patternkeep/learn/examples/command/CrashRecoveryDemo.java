package patternkeep.learn.examples.command;

import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;
import patternkeep.script.lesson.DrillContext;

/** Plays a short fight, loses it all, and gets it back from the log. */
final class CrashRecoveryDemo {
    /** The game's own log holds each command's tick. An even beat spares this one that. */
    private static final int TICKS_PER_COMMAND = 24;

    private static final List<Command> FIGHT = List.of(
            InputAction.RIGHT.onPress(),
            InputAction.RIGHT.onRelease(),
            InputAction.PRIMARY.onPress(),
            InputAction.DUCK.onPress());

    private final DrillContext yard;
    private final TextCommandLog log = new TextCommandLog();

    CrashRecoveryDemo(DrillContext yard) {
        this.yard = yard;
    }

    void run() {
        Snapshot start = yard.levelRunner().world().save();
        for (Command command : FIGHT) {
            log.write(command);
            play(command);
        }
        yard.print("The log: " + String.join(", ", log.lines()));
        yard.setVariable("before", printChecksum("You played to"));

        yard.levelRunner().resume(start);
        printChecksum("Crash! You start again in");
        yard.tick(TICKS_PER_COMMAND);

        // The pause was only for the eye, and must leave no trace in the world.
        yard.levelRunner().resume(start);
        log.replay(this::play);
        yard.setVariable("after", printChecksum("The log replays to"));
    }

    private void play(Command command) {
        yard.levelRunner().world().execute(command);
        yard.tick(TICKS_PER_COMMAND);
    }

    private String printChecksum(String words) {
        String checksum = yard.levelRunner().world().save().checksum();
        yard.print(words + " world " + checksum + ".");
        return checksum;
    }
}
