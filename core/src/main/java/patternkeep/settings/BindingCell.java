package patternkeep.settings;

import patternkeep.input.InputAction;

/** One cell in the table of controls: an action's row and a column. */
public record BindingCell(InputAction action, BindingColumn column) {
    public BindingCell {
        if (action == InputAction.NONE) {
            throw new IllegalArgumentException("nothing can be bound to none");
        }
    }
}
