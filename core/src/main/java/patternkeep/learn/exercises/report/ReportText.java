package patternkeep.learn.exercises.report;

import java.util.stream.Collectors;
import patternkeep.io.PrintableText;
import patternkeep.learn.exercises.CheckResult;

/** The pieces of text that several formats share. */
final class ReportText {
    private ReportText() {}

    /** Keeps the lines, turns a tab into spaces, and writes each other control character as its number. */
    static String printable(String text) {
        return indented("", text);
    }

    static String indented(String indent, String text) {
        return text.replace("\t", "    ")
                .lines()
                .map(line -> indent + PrintableText.escape(line))
                .collect(Collectors.joining("\n"));
    }

    /** The message, after its file and line if it has them. Editors turn that form into a link. */
    static String messageWithPosition(CheckResult check) {
        return check.position().map(position -> position + ": ").orElse("") + check.message();
    }
}
