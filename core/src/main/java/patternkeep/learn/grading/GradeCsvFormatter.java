package patternkeep.learn.grading;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import patternkeep.io.PrintableText;

/** Formats grades as CSV. Students choose their names and their code's messages, so no cell may act as a formula. */
public final class GradeCsvFormatter {
    private static final int MAX_CELL_LENGTH = 1000;

    /**
     * Where a spreadsheet could see the start of a formula. It may split a cell at a semicolon, a tab or a line break,
     * if its settings name another separator than the file has.
     */
    private static final Pattern FORMULA_START =
            Pattern.compile("^(?=[\\t\\r\\n])|(?:^|(?<=[;\\t\\r\\n]))(?=[\\h\"]*[=+\\-@＝＋－＠])");

    /** These could control a terminal, or reverse the text beside them. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\t\\r\\n]]");

    private final CSVFormat format;

    public GradeCsvFormatter(char separator) {
        format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
    }

    /** Without a line end. */
    public String header() {
        return format.format(
                "student",
                "exercise",
                "passed",
                "checks_passed",
                "checks",
                "problem",
                "file",
                "note",
                "self_reported_lessons_read");
    }

    /** Without a line end. */
    public String line(GradeRow row) {
        return format.format(
                text(row.student()),
                text(row.exercise()),
                row.passed(),
                row.checksPassed(),
                row.checks(),
                text(oneLine(row.problem())),
                text(oneLine(row.file())),
                text(oneLine(row.note())),
                row.lessonsRead().isPresent()
                        ? Integer.toString(row.lessonsRead().getAsInt())
                        : "");
    }

    private static String oneLine(String text) {
        String line = text.replaceAll("\\s+", " ").strip();
        return line.codePointCount(0, line.length()) <= MAX_CELL_LENGTH
                ? line
                : line.substring(0, line.offsetByCodePoints(0, MAX_CELL_LENGTH)) + "...";
    }

    /** A spreadsheet takes a cell that begins with an apostrophe as text. */
    private static String text(String value) {
        String printable = UNPRINTABLE
                .matcher(value)
                .replaceAll(found -> Matcher.quoteReplacement(PrintableText.escape(found.group())));
        return FORMULA_START.matcher(printable).replaceAll("'");
    }
}
