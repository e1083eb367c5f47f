package patternkeep.settings;

import patternkeep.input.InputAction;

/** One place in the table of controls. */
public record BindingCell(InputAction action, BindingColumn column) {
    public BindingCell {
        if (action == InputAction.NONE) {
            throw new IllegalArgumentException("nothing can be bound to none");
        }
    }
}
