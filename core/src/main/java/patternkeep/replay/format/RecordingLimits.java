package patternkeep.replay.format;

import patternkeep.io.UserFileReader;

/** What a tape may hold. The writer stops where the reader would refuse, so every tape that is written can be read. */
final class RecordingLimits {
    static final int FILE_BYTES = 48 * UserFileReader.MEBIBYTE;
    static final int SNAPSHOT_BYTES = 4 * UserFileReader.MEBIBYTE;
    static final int TEXT_BYTES = 4096;
    /** Of a title or a cause. Longer ones are cut short. */
    static final int CAPTION_LETTERS = 200;
    /** These four count what was rewound over too. */
    static final int STEPS = 1_000_000;

    static final int COMMANDS = 4_000_000;
    static final int KEYFRAMES = 50_000;
    static final int DISTINCT_COMMANDS = 4096;
    /** Keeps every seek short. */
    static final int STEPS_PER_SEGMENT = 600;

    private RecordingLimits() {}
}
