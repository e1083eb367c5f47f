package patternkeep.learn.grading;

import java.util.Optional;
import java.util.function.Function;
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
                "self_reported_lessons_read",
                "self_reported_lessons_mastered",
                "self_reported_mastered_ids",
                "self_reported_lesson_attempts",
                "self_reported_lesson_hints",
                "self_reported_exercise_attempts",
                "self_reported_exercise_hints");
    }

    /** Without a line end. */
    public String line(GradeRow row) {
        Optional<SelfReport> complete = row.selfReport().filter(SelfReport::isComplete);
        Optional<SelfReport.Effort> effort =
                complete.filter(report -> !row.exercise().isEmpty()).map(report -> report.effortIn(row.exercise()));
        return format.format(
                text(row.student()),
                text(row.exercise()),
                row.passed(),
                row.checksPassed(),
                row.checks(),
                text(oneLine(row.problem())),
                text(oneLine(row.file())),
                text(oneLine(row.note())),
                cell(row.selfReport(), report -> report.lessonsRead().size()),
                cell(complete, report -> report.lessonsMastered().size()),
                cell(complete, report -> text(oneLine(String.join(" ", report.lessonsMastered())))),
                cell(complete, SelfReport::lessonAttempts),
                cell(complete, SelfReport::lessonHints),
                cell(effort, SelfReport.Effort::attempts),
                cell(effort, SelfReport.Effort::hints));
    }

    /** An empty cell, and not 0, if nothing was reported. */
    private static <T> String cell(Optional<T> reported, Function<T, Object> value) {
        return reported.map(value).map(Object::toString).orElse("");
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
