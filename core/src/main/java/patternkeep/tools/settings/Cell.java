package patternkeep.tools.settings;

import patternkeep.rules.commands.Action;

/** One place in the table of controls. */
public record Cell(Action action, Column column) {
    public Cell {
        if (action == Action.NONE) {
            throw new IllegalArgumentException("nothing can be bound to none");
        }
    }
}
