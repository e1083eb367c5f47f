package patternkeep.tools.console;

/** What a label stands for, by the ids that a snapshot keeps. */
record Attachment(Sort sort, int id, int bearer) {
    enum Sort {
        SHIELD,
        MODIFIER,
        OBSERVER
    }
}
