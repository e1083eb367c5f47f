package patternkeep.learn.exercises.report;

import java.util.StringJoiner;
import patternkeep.io.PrintableText;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.Verdict;

/** Writes a verdict for a person: a line for each check, why it failed, and what the code printed. */
final class VerdictTextWriter {
    /** More would hide the checks that failed. */
    private static final int LINES_UNDER_A_PASS = 3;

    private static final String INDENT = "      ";

    private VerdictTextWriter() {}

    static String write(Verdict verdict) {
        String id = PrintableText.escape(verdict.exerciseId());
        if (!verdict.problems().isEmpty()) {
            int count = verdict.problems().size();
            return id + ": no check ran. Fix the " + (count == 1 ? "error" : count + " errors") + " in the code first.";
        }
        StringJoiner text = new StringJoiner("\n");
        String lastMessage = "";
        for (CheckResult check : verdict.checks()) {
            text.add((check.passed() ? "PASS  " : "FAIL  ") + PrintableText.escape(check.name()));
            if (!check.passed()) {
                String message = check.message()
                        + check.position().map(position -> "\nat " + position).orElse("");
                text.add(ReportText.indented(INDENT, message.equals(lastMessage) ? "For the same reason." : message));
                lastMessage = message;
            } else {
                lastMessage = "";
            }
            if (!check.printed().isEmpty()) {
                text.add(INDENT + "Your code printed:");
                int shown =
                        check.passed() ? LINES_UNDER_A_PASS : check.printed().size();
                check.printed().stream()
                        .limit(shown)
                        .forEach(line -> text.add(ReportText.indented(INDENT + "  ", line)));
                if (shown < check.printed().size()) {
                    text.add(INDENT + "  ...");
                }
            }
        }
        text.add("");
        text.add(id + ": " + verdict.checksPassed() + " of " + verdict.checks().size() + " checks passed."
                + (verdict.passed() ? " The exercise is solved." : ""));
        return text.toString();
    }
}
