package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.List;
import patternkeep.rules.Role;

/** An order that runs a list of orders. The invoker treats it like any other. */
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
        // In reverse order, so that each part finds the state that it left.
        for (int i = parts.size() - 1; i >= 0; i--) {
            parts.get(i).undo(account);
        }
    }
}
