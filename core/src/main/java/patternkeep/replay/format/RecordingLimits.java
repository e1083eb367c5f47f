package patternkeep.replay.format;

import patternkeep.io.UserFileReader;

/** The size limits of a recording. The writer and the reader share them, so every written file can be read. */
final class RecordingLimits {
    static final int FILE_BYTES = 48 * UserFileReader.MEBIBYTE;
    static final int SNAPSHOT_BYTES = 4 * UserFileReader.MEBIBYTE;
    static final int TEXT_BYTES = 4096;
    /** For a title or a cause. Longer ones are truncated. */
    static final int CAPTION_LETTERS = 200;
    /** This limit and the next three also count what was rewound. */
    static final int STEPS = 1_000_000;

    static final int COMMANDS = 4_000_000;
    static final int KEYFRAMES = 50_000;
    static final int DISTINCT_COMMANDS = 4096;
    /** This keeps every seek fast. */
    static final int STEPS_PER_SEGMENT = 600;

    /** Each reload of a class that is in use makes a version, and so does each new combination of classes. */
    static final int CODE_VERSIONS = 500;

    /** In one version. */
    static final int CODE_FILES = 500;

    static final int CODE_FILE_BYTES = UserFileReader.MEBIBYTE;

    /** Of all versions together. */
    static final int CODE_BYTES = 16 * UserFileReader.MEBIBYTE;

    private RecordingLimits() {}
}
