package patternkeep.input;

/** Actions of different layers are never live together, so they can share an input. */
public enum InputContext {
    PLAY,
    MENU,
    CONSOLE,
    LENS
}
