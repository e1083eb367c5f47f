package patternkeep.learn.examples.memento;

import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.replay.timeline.Timeline;
import patternkeep.rules.commands.Command;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.script.lesson.DrillContext;

/** Moves the player right and left, and then rewinds with the game's own timeline. */
final class RewindDemo {
    private static final int TICKS_PER_LAP = 70;
    private static final int MAX_TICKS = 600;

    private final DrillContext drill;

    RewindDemo(DrillContext drill) {
        this.drill = drill;
    }

    void run(int ticks, int backTo) {
        if (backTo < 0 || backTo >= ticks || ticks > MAX_TICKS) {
            throw new IllegalArgumentException("play at most " + MAX_TICKS + " ticks, and go back to one of them");
        }
        // The lesson records only the drill's own ticks, so the timeline runs the same commands on a copy of the world.
        SandboxLevelRunner copy = new SandboxLevelRunner(0);
        copy.resume(drill.levelRunner().world().save());
        Timeline timeline = new Timeline(copy);
        for (int tick = 0; tick < ticks; tick++) {
            if (tick == backTo) {
                drill.setVariable("then", printChecksum("Tick " + tick));
            }
            List<Command> commands = commandsAt(tick);
            timeline.advance(commands);
            commands.forEach(drill.levelRunner().world()::execute);
            drill.tick(1);
        }
        printChecksum("Tick " + ticks);
        timeline.rewindTo(backTo);
        drill.levelRunner().resume(copy.world().save());
        drill.setVariable("now", printChecksum("Rewound to tick " + backTo));
    }

    private static List<Command> commandsAt(int tick) {
        return switch (tick) {
            case 0 -> List.of(InputAction.RIGHT.onPress());
            case TICKS_PER_LAP -> List.of(InputAction.LEFT.onPress());
            case 2 * TICKS_PER_LAP -> List.of(InputAction.LEFT.onRelease(), InputAction.PRIMARY.onPress());
            default -> List.of();
        };
    }

    private String printChecksum(String when) {
        String checksum = drill.levelRunner().world().save().checksum();
        drill.print(when + ": world " + checksum);
        return checksum;
    }
}
