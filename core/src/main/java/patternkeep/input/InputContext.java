package patternkeep.input;

/**
 * Where an action is used. Only one context is active at a time, so actions of different contexts can share an input.
 */
public enum InputContext {
    PLAY,
    MENU,
    CONSOLE,
    LENS
}
