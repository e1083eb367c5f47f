package patternkeep.view.input;

import patternkeep.input.KeyOrButton;

/** Receives the events of every input device: keyboard, mouse and gamepads. */
public interface InputEventListener {
    void pressed(KeyOrButton input);

    void released(KeyOrButton input);

    /** A character typed in the user's keyboard layout. It comes after the press of its key. */
    void typed(char letter);

    /** In pixels from the window's top left. */
    void pointerMoved(int x, int y);

    /** A key without a key code was pressed. Such a key cannot be bound. */
    void unknownKeyPressed();

    /** A device was disconnected or the window lost the focus, so held inputs may never be released. */
    void interrupted();
}
