package patternkeep.replay.format;

/** The number that starts each kind of entry in a chunk. Stored files depend on these numbers. */
final class RecordingEntryTag {
    static final int KEYFRAME = 0;
    static final int REWIND = 1;
    static final int STATUS = 2;
    /** A command as text. Later steps refer to it by number. */
    static final int COMMAND_TEXT = 3;
    /** A step's tag is this plus the number of its commands. */
    static final int STEP = 4;

    private RecordingEntryTag() {}
}
