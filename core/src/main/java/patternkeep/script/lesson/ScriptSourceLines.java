package patternkeep.script.lesson;

import java.util.List;
import java.util.function.UnaryOperator;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** Lines from a larger file, such as a lesson. Each line has its position in that file, for error messages. */
public record ScriptSourceLines(List<Row> rows) {
    public static final ScriptSourceLines EMPTY = new ScriptSourceLines(List.of());

    /** One line, and the position of its first character. */
    public record Row(FilePosition position, String text) {
        public BadInputException error(String reason) {
            return new BadInputException(position, reason);
        }

        /** The text with spaces before it, so that its columns are the same as in the file. */
        String paddedToColumn() {
            return " ".repeat(position.column() - 1) + text;
        }
    }

    /** For lines that are known to be valid, and so need no real position. */
    public static ScriptSourceLines of(List<String> lines) {
        return new ScriptSourceLines(lines.stream()
                .map(line -> new Row(FilePosition.startOf("lesson"), line))
                .toList());
    }

    public List<String> lines() {
        return rows.stream().map(Row::text).toList();
    }

    public ScriptSourceLines mapText(UnaryOperator<String> change) {
        return new ScriptSourceLines(rows.stream()
                .map(row -> new Row(row.position(), change.apply(row.text())))
                .toList());
    }
}
