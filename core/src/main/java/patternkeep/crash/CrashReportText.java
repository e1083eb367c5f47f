package patternkeep.crash;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.io.PrintableText;

/** Builds the text of a crash report. It is for people, and the game never reads it. */
record CrashReportText(List<String> facts, String thread, Throwable error, List<String> logLines) {
    /** The trace of a stack overflow repeats itself for thousands of lines. */
    private static final int MAX_TRACE_LINES = 300;

    private static final Pattern LESSON_PAGE = Pattern.compile("lesson page (\\S+) .*");

    String withoutReplay() {
        return format(
                "There is no replay: no tick of a level had been played, or none could be written." + lessonAdvice());
    }

    /** {@code again} is what the rules threw when the replay was run. */
    String withReplay(Path replay, Optional<Throwable> again) {
        String name = String.valueOf(replay.getFileName());
        if (again.filter(this::isSameError).isPresent()) {
            return format("The replay throws the same error:\n  patternkeep replay " + name + " --debug");
        }
        String verdict = again.map(
                        other -> "The replay throws another error, " + PrintableText.escape(other.toString()) + ".")
                .orElse("The rules alone play the replay with no error. If the fault is in how it is shown, watch it:");
        return format(verdict + "\n  patternkeep --watch " + name + lessonAdvice());
    }

    /** A lesson's scenes are scripts and have no replay. But they run the same way every time. */
    private String lessonAdvice() {
        return logLines.stream()
                .map(LESSON_PAGE::matcher)
                .filter(Matcher::matches)
                .reduce((older, newer) -> newer)
                .map(page ->
                        "\nA lesson was opened. This runs all its scenes again:\n  patternkeep lessons --debug --verify "
                                + PrintableText.escape(page.group(1)))
                .orElse("");
    }

    private boolean isSameError(Throwable other) {
        return other.getClass().equals(error.getClass()) && Objects.equals(other.getMessage(), error.getMessage());
    }

    private String format(String replay) {
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        return """
                Patternkeep had an internal error.

                %s
                Time: %s
                Thread: %s

                %s

                %s

                The last steps, the oldest first:
                %s
                """.formatted(
                String.join("\n", facts),
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                thread,
                replay,
                printable(trace.toString().replace("\t", "    ").lines().limit(MAX_TRACE_LINES)),
                logLines.isEmpty() ? "  none" : printable(logLines.stream().map("  "::concat)));
    }

    private static String printable(Stream<String> lines) {
        return lines.map(PrintableText::escape).collect(Collectors.joining("\n"));
    }
}
