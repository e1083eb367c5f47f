package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.List;
import patternkeep.rules.Role;

/** A command that runs a list of commands. The invoker sees only one command. */
@Role(pattern = COMMAND, as = "macro command")
record MacroOrder(List<UndoableOrder> parts) implements UndoableOrder {
    @Override
    public void execute(GoldAccount account) {
        for (UndoableOrder part : parts) {
            part.execute(account);
        }
    }

    @Override
    public void undo(GoldAccount account) {
        // The last part ran last, so it is undone first.
        for (int i = parts.size() - 1; i >= 0; i--) {
            parts.get(i).undo(account);
        }
    }
}
