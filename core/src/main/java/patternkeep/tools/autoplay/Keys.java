package patternkeep.tools.autoplay;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Command;

/** The movement keys that are down. A side of -1 is left, and 1 is right. */
record Keys(int side, boolean jump, boolean duck, boolean dive) {
    static final Keys NONE = steer(0);

    static Keys steer(int side) {
        return new Keys(side, false, false, false);
    }

    /** What the fingers must do to get here. */
    List<Command> after(Keys before) {
        if (equals(before)) {
            return List.of();
        }
        List<Command> commands = new ArrayList<>();
        change(commands, Action.LEFT, before.side < 0, side < 0);
        change(commands, Action.RIGHT, before.side > 0, side > 0);
        change(commands, Action.DUCK, before.duck, duck);
        change(commands, Action.JUMP, before.jump, jump);
        if (dive && !before.dive) {
            commands.add(Action.DIVE.onPress());
        }
        return commands;
    }

    private static void change(List<Command> commands, Action action, boolean was, boolean is) {
        if (was != is) {
            commands.add(is ? action.onPress() : action.onRelease());
        }
    }
}
