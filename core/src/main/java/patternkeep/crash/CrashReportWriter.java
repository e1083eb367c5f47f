package patternkeep.crash;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.io.NumberedFiles;
import patternkeep.io.PrintableText;
import patternkeep.rules.RulesVersion;

/** Writes crash reports into the first writable folder, and deletes old ones there. */
public final class CrashReportWriter {
    static final int REPORTS_KEPT = 10;

    private final List<Path> folders;
    private final List<String> facts = new ArrayList<>();

    CrashReportWriter(List<Path> folders) {
        this.folders = folders;
        addFact("System", properties("os.name", "os.version", "os.arch"));
        addFact("Java", properties("java.runtime.version", "java.vendor"));
        addFact("Locale", Locale.getDefault() + " " + properties("native.encoding"));
        addFact("Rules", "version " + RulesVersion.current());
    }

    /** Uses {@code crashes} in the per-user folder, or else a folder in the system's temporary folder. */
    public static CrashReportWriter in(Supplier<Path> home) {
        String user = Integer.toHexString(properties("user.name").hashCode());
        Stream<Supplier<Path>> choices = Stream.of(
                () -> home.get().resolve("crashes"),
                () -> Path.of(properties("java.io.tmpdir"), "patternkeep-crashes-" + user));
        return new CrashReportWriter(
                choices.flatMap(choice -> BestEffort.get(choice).stream()).toList());
    }

    private static String properties(String... names) {
        return Stream.of(names).map(name -> System.getProperty(name, "")).collect(Collectors.joining(" "));
    }

    /** Adds a line to the top of every report. */
    public void addFact(String subject, String fact) {
        facts.add(subject + ": " + PrintableText.escape(fact));
    }

    /** Runs the recent play again, so this may take a second. */
    public CrashReport write(Thread thread, Throwable error, CrashContext context) {
        Optional<CrashRecording> recording =
                context.recentPlay().flatMap(play -> BestEffort.get(() -> new CrashRecording(play)));
        CrashReportText text = new CrashReportText(facts, thread.getName(), error, context.logLines());
        for (Path folder : folders) {
            NumberedFiles reports = new NumberedFiles(folder.toAbsolutePath().normalize(), ".txt");
            NumberedFiles replays = new NumberedFiles(folder.toAbsolutePath().normalize(), ".replay");
            try {
                Files.createDirectories(folder);
                deleteOld(reports);
                deleteOld(replays);
                long number = Math.max(reports.nextNumber(), replays.nextNumber());
                String report = text.withoutReplay();
                if (recording.isPresent()) {
                    Files.write(replays.file(number), recording.get().toBytes(), StandardOpenOption.CREATE_NEW);
                    report = text.withReplay(
                            replays.file(number), recording.get().thrown());
                }
                Files.write(
                        reports.file(number), report.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
                return new CrashReport(report, Optional.of(reports.file(number)), recording.isPresent());
            } catch (IOException expected) {
                // The folder is read-only or full. Try the next one.
            }
        }
        return new CrashReport(text.withoutReplay(), Optional.empty(), false);
    }

    private static void deleteOld(NumberedFiles files) throws IOException {
        for (long number : files.newestFirst().stream().skip(REPORTS_KEPT - 1).toList()) {
            Files.deleteIfExists(files.file(number));
        }
    }
}
