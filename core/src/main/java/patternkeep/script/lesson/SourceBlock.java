package patternkeep.script.lesson;

import java.util.List;
import java.util.function.UnaryOperator;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** Lines of script that stand somewhere in a larger file. Each knows its place, so a fault is reported there. */
public record SourceBlock(List<Row> rows) {
    public static final SourceBlock EMPTY = new SourceBlock(List.of());

    /** One line. Its place is that of its first character. */
    public record Row(FilePosition position, String text) {
        public BadInputException error(String reason) {
            return new BadInputException(position, reason);
        }

        /** Padded, so that a column in it is the column in the file. */
        String paddedToColumn() {
            return " ".repeat(position.column() - 1) + text;
        }
    }

    /** For lines that are known to be sound. */
    public static SourceBlock of(List<String> lines) {
        return new SourceBlock(lines.stream()
                .map(line -> new Row(FilePosition.startOf("lesson"), line))
                .toList());
    }

    public List<String> lines() {
        return rows.stream().map(Row::text).toList();
    }

    public SourceBlock mapText(UnaryOperator<String> change) {
        return new SourceBlock(rows.stream()
                .map(row -> new Row(row.position(), change.apply(row.text())))
                .toList());
    }
}
