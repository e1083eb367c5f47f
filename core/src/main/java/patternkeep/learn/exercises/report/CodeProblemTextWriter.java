package patternkeep.learn.exercises.report;

import java.util.List;
import java.util.Optional;
import patternkeep.io.FilePosition;
import patternkeep.usercode.CodeProblem;
import patternkeep.usercode.SourceFile;

/** Writes a problem as a compiler does: its position and message, then the line of source with a mark under it. */
public final class CodeProblemTextWriter {
    private static final String INDENT = "    ";

    /** A very long line is cut to this many characters on each side of the problem. */
    private static final int CONTEXT = 100;

    private CodeProblemTextWriter() {}

    /** The line of source is left out if none of the files holds it. */
    public static String write(CodeProblem problem, List<SourceFile> files) {
        FilePosition position = problem.position();
        Optional<String> sourceLine = files.stream()
                .filter(file -> file.name().equals(position.file()))
                .flatMap(file -> file.text().lines().skip(Math.max(0, position.line() - 1L)))
                .findFirst()
                .filter(line -> !line.isBlank() && !isAboutWholeFile(problem));
        return ReportText.printable(problem.toString())
                + sourceLine.map(line -> "\n" + marked(line, problem)).orElse("");
    }

    private static boolean isAboutWholeFile(CodeProblem problem) {
        return problem.length() <= 1
                && problem.position()
                        .equals(FilePosition.startOf(problem.position().file()));
    }

    private static String marked(String line, CodeProblem problem) {
        int column = Math.min(problem.position().column() - 1, line.codePointCount(0, line.length()));
        int start = line.offsetByCodePoints(0, Math.max(0, column));
        int end = Math.min(line.length(), start + CONTEXT);
        String before = ReportText.printable(
                line.substring(Math.max(0, start - CONTEXT), start).stripLeading());
        String rest = ReportText.printable(line.substring(start, end));
        String mark = "^".repeat(Math.max(1, Math.min(problem.length(), end - start)));
        return INDENT + before + rest + "\n" + INDENT + " ".repeat(before.codePointCount(0, before.length())) + mark;
    }
}
