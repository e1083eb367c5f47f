package patternkeep.learn.grading.files;

/** How large a zip may be. {@code advice} says what to do with one that is larger. */
public record ZipLimits(int entries, int unpackedMebibytes, String advice) {
    /** The zip that holds the whole class. */
    public static final ZipLimits CLASS =
            new ZipLimits(100_000, 1000, "if you trust it, unpack it and grade the folder");

    public static final ZipLimits STUDENT = new ZipLimits(20_000, 200, "ask for a zip with only the .java files");

    /** A zip inside another zip is held in memory while it is read. */
    static final int INNER_ZIP_MEBIBYTES = 50;

    static final int PATH_LENGTH = 1000;

    /** How many folders a path may have. */
    public static final int FOLDER_DEPTH = 32;
}
