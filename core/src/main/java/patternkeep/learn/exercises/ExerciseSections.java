package patternkeep.learn.exercises;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import patternkeep.io.SpellChecker;

/** The Markdown of {@code exercise.md}, divided into the statement, the hints and the remarks. */
final class ExerciseSections {
    private static final Pattern HEADING =
            Pattern.compile("(?i) {0,3}(?:#++\\h*+\\**|\\*\\*)(hint|remark)s?(?:\\h++\\d++)?[\\h:*#]*");
    private static final Pattern UNDERLINED_HEADING = Pattern.compile("(?i)(hint|remark)s?:?\\h*\n(?:-{2,}|={2,})\\h*");
    private static final Pattern FENCE = Pattern.compile("\\h*+(`{3,}+|~{3,}+)[^`]*");
    private static final Pattern LIST_MARKER = Pattern.compile("^( {0,3})(?:[-*+•]|\\d{1,3}[.)])\\h+");

    private record Line(String text, boolean isCode) {}

    private final Map<String, List<Line>> sections = new HashMap<>();

    ExerciseSections(List<String> lines) {
        String section = "statement";
        String openFence = "";
        int next = 0;
        while (next < lines.size()) {
            String line = lines.get(next++);
            Matcher heading = HEADING.matcher(line);
            Matcher underlined = UNDERLINED_HEADING.matcher(next < lines.size() ? line + "\n" + lines.get(next) : "");
            if (openFence.isEmpty() && heading.matches()) {
                section = SpellChecker.normalise(heading.group(1));
            } else if (openFence.isEmpty() && underlined.matches()) {
                section = SpellChecker.normalise(underlined.group(1));
                next++;
            } else {
                linesOf(section).add(new Line(line, !openFence.isEmpty()));
                openFence = fenceAfter(line, openFence);
            }
        }
    }

    /** The fence of the code block that is open after this line, or an empty string. */
    private static String fenceAfter(String line, String openFence) {
        Matcher fence = FENCE.matcher(line);
        if (!fence.matches()) {
            return openFence;
        }
        if (openFence.isEmpty()) {
            return fence.group(1);
        }
        return fence.group(1).startsWith(openFence) ? "" : openFence;
    }

    private List<Line> linesOf(String section) {
        return sections.computeIfAbsent(section, key -> new ArrayList<>());
    }

    String statement() {
        return textOf("statement");
    }

    String remarks() {
        return textOf("remark");
    }

    private String textOf(String section) {
        return linesOf(section).stream()
                .map(Line::text)
                .collect(Collectors.joining("\n"))
                .strip();
    }

    /** Each item of the outer list is one hint. With no list, each paragraph is. */
    List<String> hints() {
        List<Line> lines = linesOf("hint");
        int listIndent = lines.stream()
                .filter(line -> !line.isCode())
                .map(line -> LIST_MARKER.matcher(line.text()))
                .filter(Matcher::find)
                .mapToInt(marker -> marker.group(1).length())
                .min()
                .orElse(-1);
        List<StringBuilder> hints = new ArrayList<>(List.of(new StringBuilder()));
        int textIndent = 0;
        for (Line line : lines) {
            Matcher marker = LIST_MARKER.matcher(line.text());
            boolean startsItem =
                    !line.isCode() && marker.find() && marker.group(1).length() == listIndent;
            if (startsItem || (listIndent < 0 && !line.isCode() && line.text().isBlank())) {
                hints.add(new StringBuilder());
                textIndent = startsItem ? marker.end() : 0;
            }
            String text = startsItem
                    ? line.text().substring(textIndent)
                    : line.text().replaceFirst("^ {0," + textIndent + "}", "");
            hints.get(hints.size() - 1).append(text).append('\n');
        }
        return hints.stream()
                .map(hint -> hint.toString().strip())
                .filter(hint -> !hint.isEmpty())
                .toList();
    }
}
