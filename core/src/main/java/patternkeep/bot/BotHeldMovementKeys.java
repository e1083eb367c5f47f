package patternkeep.bot;

import java.util.ArrayList;
import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.rules.commands.Command;

/** The movement keys that are down. A side of -1 is left, and 1 is right. */
record BotHeldMovementKeys(int side, boolean jump, boolean duck, boolean dive) {
    static final BotHeldMovementKeys NONE = steer(0);

    static BotHeldMovementKeys steer(int side) {
        return new BotHeldMovementKeys(side, false, false, false);
    }

    /** The presses and releases that change {@code before} into these keys. */
    List<Command> commandsSince(BotHeldMovementKeys before) {
        if (equals(before)) {
            return List.of();
        }
        List<Command> commands = new ArrayList<>();
        addIfChanged(commands, InputAction.LEFT, before.side < 0, side < 0);
        addIfChanged(commands, InputAction.RIGHT, before.side > 0, side > 0);
        addIfChanged(commands, InputAction.DUCK, before.duck, duck);
        addIfChanged(commands, InputAction.JUMP, before.jump, jump);
        if (dive && !before.dive) {
            commands.add(InputAction.DIVE.onPress());
        }
        return commands;
    }

    private static void addIfChanged(List<Command> commands, InputAction action, boolean was, boolean is) {
        if (was != is) {
            commands.add(is ? action.onPress() : action.onRelease());
        }
    }
}
