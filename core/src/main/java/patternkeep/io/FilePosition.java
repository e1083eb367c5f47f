package patternkeep.io;

/** A position in a user's file. Lines and columns count from 1. */
public record FilePosition(String file, int line, int column) {
    /** For an error about the whole file. */
    public static FilePosition startOf(String file) {
        return new FilePosition(file, 1, 1);
    }

    /** The position that is reached from this one by reading the text between two indexes. */
    public FilePosition after(String text, int from, int to) {
        int newLine = line;
        int newColumn = column;
        for (int i = from; i < to; i++) {
            if (text.charAt(i) == '\n') {
                newLine++;
                newColumn = 1;
            } else if (!Character.isLowSurrogate(text.charAt(i))) {
                newColumn++;
            }
        }
        return new FilePosition(file, newLine, newColumn);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
