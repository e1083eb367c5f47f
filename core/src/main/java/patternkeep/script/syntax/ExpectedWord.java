package patternkeep.script.syntax;

/** What the parser would take next, where only the world knows the words for it. */
public enum ExpectedWord {
    CREATURE,
    LABEL,
    SHIELD,
    MACRO,
    NEW_NAME,
    VALUE,
    OPERATOR
}
