package patternkeep.tools.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import patternkeep.tools.console.Passage;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Spelling;

/** Cuts a line of a lesson's block into pieces that still know their columns. */
final class Cells {
    private static final Pattern WORD = Pattern.compile("\\S+");

    private Cells() {}

    static List<Passage.Row> words(Passage.Row line) {
        return WORD.matcher(line.text())
                .results()
                .map(word -> part(line, word.start(), word.end()))
                .toList();
    }

    /** The first word in small letters. The line must not be blank. */
    static String key(Passage.Row line) {
        return Spelling.fold(words(line).get(0).text());
    }

    /** All but the first word. */
    static Passage.Row rest(Passage.Row line) {
        String first = words(line).get(0).text();
        return part(
                line, line.text().indexOf(first) + first.length(), line.text().length());
    }

    /** The form has as many bars as the line must have, such as {@code EXPRESSION | TEXT}. */
    static List<Passage.Row> split(Passage.Row line, String form) {
        List<Passage.Row> cells = new ArrayList<>();
        int from = 0;
        for (long bars = form.chars().filter(letter -> letter == '|').count(); bars > 0; bars--) {
            int bar = line.text().indexOf('|', from);
            if (bar < 0) {
                throw line.fault("expected " + form);
            }
            cells.add(part(line, from, bar));
            from = bar + 1;
        }
        cells.add(part(line, from, line.text().length()));
        if (cells.stream().anyMatch(cell -> cell.text().isEmpty())) {
            throw line.fault("expected " + form);
        }
        return cells;
    }

    private static Passage.Row part(Passage.Row line, int from, int to) {
        String text = line.text().substring(from, to);
        int start = from + text.length() - text.stripLeading().length();
        Place place = line.place();
        return new Passage.Row(new Place(place.file(), place.line(), place.column() + start), text.strip());
    }
}
