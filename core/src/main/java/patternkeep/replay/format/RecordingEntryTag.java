package patternkeep.replay.format;

/** The kinds of entry in a chunk. Stored tapes rely on these numbers. */
final class RecordingEntryTag {
    static final int KEYFRAME = 0;
    static final int REWIND = 1;
    static final int STATUS = 2;
    /** Spells a command, which later steps then name by its number. */
    static final int COMMAND_TEXT = 3;
    /** A step's tag is this plus the number of its commands. */
    static final int STEP = 4;

    private RecordingEntryTag() {}
}
