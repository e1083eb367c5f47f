package patternkeep.view.input;

import patternkeep.input.Input;

/** Hears from every device, and need not know which. */
public interface DeviceListener {
    void pressed(Input input);

    void released(Input input);

    /** A character, as the user's own layout makes it. It follows the press of its key. */
    void typed(char letter);

    /** In pixels from the window's top left. */
    void pointerMoved(int x, int y);

    /** A key was pressed that cannot be told from other such keys, and so cannot be bound. */
    void unknownKeyPressed();

    /** A device went away, and what it held will never be released. */
    void interrupted();
}
