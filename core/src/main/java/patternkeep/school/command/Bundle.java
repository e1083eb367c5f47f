package patternkeep.school.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.List;
import patternkeep.rules.Role;

/** An order made of orders. Whoever runs it cannot tell. */
@Role(pattern = COMMAND, as = "macro command")
record Bundle(List<Order> parts) implements Order {
    @Override
    public void execute(Account account) {
        for (Order part : parts) {
            part.execute(account);
        }
    }

    @Override
    public void undo(Account account) {
        // Last first: each part must find things as it left them.
        for (int i = parts.size() - 1; i >= 0; i--) {
            parts.get(i).undo(account);
        }
    }
}
