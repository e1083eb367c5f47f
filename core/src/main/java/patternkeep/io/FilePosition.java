package patternkeep.io;

/** A position in a user's file. Lines and columns count from 1. */
public record FilePosition(String file, int line, int column) {
    /** For an error about the whole file. */
    public static FilePosition startOf(String file) {
        return new FilePosition(file, 1, 1);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
