package patternkeep.tools.console;

import java.util.List;
import java.util.function.UnaryOperator;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** Lines of script that stand somewhere in a larger file. Each knows its place, so a fault is reported there. */
public record Passage(List<Row> rows) {
    public static final Passage EMPTY = new Passage(List.of());

    /** One line. Its place is that of its first character. */
    public record Row(Place place, String text) {
        public BadInput fault(String reason) {
            return new BadInput(place, reason);
        }

        /** Padded, so that a column in it is the column in the file. */
        String inPlace() {
            return " ".repeat(place.column() - 1) + text;
        }
    }

    /** For lines that are known to be sound. */
    public static Passage of(List<String> lines) {
        return new Passage(lines.stream()
                .map(line -> new Row(Place.startOf("lesson"), line))
                .toList());
    }

    public List<String> lines() {
        return rows.stream().map(Row::text).toList();
    }

    public Passage rewritten(UnaryOperator<String> change) {
        return new Passage(rows.stream()
                .map(row -> new Row(row.place(), change.apply(row.text())))
                .toList());
    }
}
