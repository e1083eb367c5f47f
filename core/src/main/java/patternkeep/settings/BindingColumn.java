package patternkeep.settings;

import patternkeep.input.KeyOrButton;

/** The columns in the table of controls: two for keyboard or mouse, and one for a gamepad. */
public enum BindingColumn {
    FIRST,
    SECOND,
    PAD;

    public boolean accepts(KeyOrButton input) {
        return (this == PAD) == (input.device() == KeyOrButton.Device.GAMEPAD);
    }
}
