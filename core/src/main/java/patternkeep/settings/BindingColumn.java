package patternkeep.settings;

import patternkeep.input.Input;

/** The columns in the table of controls: two for keyboard or mouse, and one for a gamepad. */
public enum BindingColumn {
    FIRST,
    SECOND,
    PAD;

    public boolean accepts(Input input) {
        return (this == PAD) == (input.device() == Input.Device.GAMEPAD);
    }
}
