package patternkeep.tools.console;

/** What the parser would take next, where only the world knows the words for it. */
enum Wish {
    CREATURE,
    LABEL,
    SHIELD,
    MACRO,
    NEW_NAME,
    VALUE,
    OPERATOR
}
