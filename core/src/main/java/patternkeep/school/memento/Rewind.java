package patternkeep.school.memento;

import java.util.List;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Command;
import patternkeep.rules.levels.Arena;
import patternkeep.tools.console.Yard;
import patternkeep.tools.timeline.Timeline;

/** Runs the player to and fro under the game's own timeline, and goes back. */
final class Rewind {
    private static final int TICKS_A_LAP = 70;
    private static final int MOST_TICKS = 600;

    private final Yard yard;

    Rewind(Yard yard) {
        this.yard = yard;
    }

    void stage(int ticks, int backTo) {
        if (backTo < 0 || backTo >= ticks || ticks > MOST_TICKS) {
            throw new IllegalArgumentException("play at most " + MOST_TICKS + " ticks, and go back to one of them");
        }
        // Only the yard's own ticks are filmed, so the timeline gets a twin of the world, with the same commands.
        Arena twin = new Arena(0);
        twin.resume(yard.course().world().save());
        Timeline timeline = new Timeline(twin);
        for (int tick = 0; tick < ticks; tick++) {
            if (tick == backTo) {
                yard.keep("then", tell("Tick " + tick));
            }
            List<Command> commands = commandsAt(tick);
            timeline.advance(commands);
            commands.forEach(yard.course().world()::execute);
            yard.tick(1);
        }
        tell("Tick " + ticks);
        timeline.rewindTo(backTo);
        yard.course().resume(twin.world().save());
        yard.keep("now", tell("Rewound to tick " + backTo));
    }

    private static List<Command> commandsAt(int tick) {
        return switch (tick) {
            case 0 -> List.of(Action.RIGHT.onPress());
            case TICKS_A_LAP -> List.of(Action.LEFT.onPress());
            case 2 * TICKS_A_LAP -> List.of(Action.LEFT.onRelease(), Action.PRIMARY.onPress());
            default -> List.of();
        };
    }

    private String tell(String when) {
        String checksum = yard.course().world().save().checksum();
        yard.say(when + ": world " + checksum);
        return checksum;
    }
}
