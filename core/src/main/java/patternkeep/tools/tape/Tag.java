package patternkeep.tools.tape;

/** The kinds of entry in a chunk. Stored tapes rely on these numbers. */
final class Tag {
    static final int KEYFRAME = 0;
    static final int REWIND = 1;
    static final int STATUS = 2;
    /** Spells a command, which later steps then name by its number. */
    static final int WORD = 3;
    /** A step's tag is this plus the number of its commands. */
    static final int STEP = 4;

    private Tag() {}
}
