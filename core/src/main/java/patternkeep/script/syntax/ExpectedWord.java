package patternkeep.script.syntax;

/** A kind of word that the parser expected next. Completion looks up the actual words in the script's context. */
public enum ExpectedWord {
    CREATURE,
    LABEL,
    SHIELD,
    MACRO,
    NEW_NAME,
    VALUE,
    OPERATOR
}
