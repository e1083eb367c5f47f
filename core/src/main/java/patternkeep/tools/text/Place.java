package patternkeep.tools.text;

/** A spot in a user's file. Lines and columns count from 1. */
public record Place(String file, int line, int column) {
    /** For a fault of the file as a whole. */
    public static Place startOf(String file) {
        return new Place(file, 1, 1);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
