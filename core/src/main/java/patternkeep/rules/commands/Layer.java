package patternkeep.rules.commands;

/** Actions of different layers are never live together, so they can share an input. */
public enum Layer {
    PLAY,
    MENU,
    CONSOLE,
    LENS
}
