package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** Splits a line of a lesson's block into parts. Each part keeps its column, for error messages. */
final class LessonLineSplitter {
    private static final Pattern WORD = Pattern.compile("\\S+");

    private LessonLineSplitter() {}

    static List<Row> words(Row line) {
        return WORD.matcher(line.text())
                .results()
                .map(word -> part(line, word.start(), word.end()))
                .toList();
    }

    /** The first word in lower case. The line must not be blank. */
    static String key(Row line) {
        return SpellChecker.normalise(words(line).get(0).text());
    }

    /** All but the first word. */
    static Row afterKey(Row line) {
        String first = words(line).get(0).text();
        return part(
                line, line.text().indexOf(first) + first.length(), line.text().length());
    }

    /** Splits at as many bars as the syntax has, such as {@code EXPRESSION | TEXT}. */
    static List<Row> split(Row line, String syntax) {
        List<Row> cells = new ArrayList<>();
        int from = 0;
        for (long bars = syntax.chars().filter(letter -> letter == '|').count(); bars > 0; bars--) {
            int bar = line.text().indexOf('|', from);
            if (bar < 0) {
                throw line.error("expected " + syntax);
            }
            cells.add(part(line, from, bar));
            from = bar + 1;
        }
        cells.add(part(line, from, line.text().length()));
        if (cells.stream().anyMatch(cell -> cell.text().isEmpty())) {
            throw line.error("expected " + syntax);
        }
        return cells;
    }

    /** Splits at the first bar that is not between backticks, because Java uses bars too. There may be no such bar. */
    static List<Row> splitOutsideCode(Row line) {
        boolean inCode = false;
        for (int i = 0; i < line.text().length(); i++) {
            inCode ^= line.text().charAt(i) == '`';
            if (!inCode && line.text().charAt(i) == '|') {
                return List.of(part(line, 0, i), part(line, i + 1, line.text().length()));
            }
        }
        return List.of(line);
    }

    private static Row part(Row line, int from, int to) {
        String text = line.text().substring(from, to);
        int start = from + text.length() - text.stripLeading().length();
        FilePosition position = line.position();
        return new Row(new FilePosition(position.file(), position.line(), position.column() + start), text.strip());
    }
}
