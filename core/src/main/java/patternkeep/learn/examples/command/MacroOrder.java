package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.List;
import patternkeep.rules.Role;

/** An order made of orders. Whoever runs it cannot tell. */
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
        // Last first: each part must find things as it left them.
        for (int i = parts.size() - 1; i >= 0; i--) {
            parts.get(i).undo(account);
        }
    }
}
