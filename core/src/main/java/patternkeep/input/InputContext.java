package patternkeep.input;

/**
 * Where an action is used. Only one context is active at a time, so actions of different contexts can share an input.
 */
public enum InputContext {
    PLAY,
    MENU,
    CONSOLE,
    LENS,
    /** The code editor and the exercise screen. Only here can an input be a combination, such as {@code ctrl+z}. */
    EDITOR
}
