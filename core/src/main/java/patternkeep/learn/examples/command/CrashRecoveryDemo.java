package patternkeep.learn.examples.command;

import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;
import patternkeep.script.lesson.DrillContext;

/** Plays a short fight, throws the result away, and restores it by replaying the log. */
final class CrashRecoveryDemo {
    /** The game's own log stores each command's tick. With a fixed gap, this log does not need to. */
    private static final int TICKS_PER_COMMAND = 24;

    private static final List<Command> FIGHT = List.of(
            InputAction.RIGHT.onPress(),
            InputAction.RIGHT.onRelease(),
            InputAction.PRIMARY.onPress(),
            InputAction.DUCK.onPress());

    private final DrillContext drill;
    private final TextCommandLog log = new TextCommandLog();

    CrashRecoveryDemo(DrillContext drill) {
        this.drill = drill;
    }

    void run() {
        Snapshot start = drill.levelRunner().world().save();
        for (Command command : FIGHT) {
            log.write(command);
            play(command);
        }
        drill.print("The log: " + String.join(", ", log.lines()));
        drill.setVariable("before", printChecksum("You played to"));

        drill.levelRunner().resume(start);
        printChecksum("Crash! You start again in");
        drill.tick(TICKS_PER_COMMAND);

        // The pause is only for the viewer, so its ticks are undone.
        drill.levelRunner().resume(start);
        log.replay(this::play);
        drill.setVariable("after", printChecksum("The log replays to"));
    }

    private void play(Command command) {
        drill.levelRunner().world().execute(command);
        drill.tick(TICKS_PER_COMMAND);
    }

    private String printChecksum(String words) {
        String checksum = drill.levelRunner().world().save().checksum();
        drill.print(words + " world " + checksum + ".");
        return checksum;
    }
}
