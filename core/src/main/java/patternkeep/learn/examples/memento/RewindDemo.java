package patternkeep.learn.examples.memento;

import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.replay.timeline.Timeline;
import patternkeep.rules.commands.Command;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.script.lesson.DrillContext;

/** Runs the player to and fro under the game's own timeline, and goes back. */
final class RewindDemo {
    private static final int TICKS_PER_LAP = 70;
    private static final int MAX_TICKS = 600;

    private final DrillContext yard;

    RewindDemo(DrillContext yard) {
        this.yard = yard;
    }

    void run(int ticks, int backTo) {
        if (backTo < 0 || backTo >= ticks || ticks > MAX_TICKS) {
            throw new IllegalArgumentException("play at most " + MAX_TICKS + " ticks, and go back to one of them");
        }
        // Only the yard's own ticks are filmed, so the timeline gets a twin of the world, with the same commands.
        SandboxLevelRunner copy = new SandboxLevelRunner(0);
        copy.resume(yard.levelRunner().world().save());
        Timeline timeline = new Timeline(copy);
        for (int tick = 0; tick < ticks; tick++) {
            if (tick == backTo) {
                yard.setVariable("then", printChecksum("Tick " + tick));
            }
            List<Command> commands = commandsAt(tick);
            timeline.advance(commands);
            commands.forEach(yard.levelRunner().world()::execute);
            yard.tick(1);
        }
        printChecksum("Tick " + ticks);
        timeline.rewindTo(backTo);
        yard.levelRunner().resume(copy.world().save());
        yard.setVariable("now", printChecksum("Rewound to tick " + backTo));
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
        String checksum = yard.levelRunner().world().save().checksum();
        yard.print(when + ": world " + checksum);
        return checksum;
    }
}
