package patternkeep.tools.crash;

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
import patternkeep.rules.Rules;
import patternkeep.tools.storage.NumberedFiles;
import patternkeep.tools.text.Printable;

/** Writes reports into the first folder that takes them, and keeps only the latest there. */
public final class CrashReports {
    static final int KEPT = 10;

    private final List<Path> folders;
    private final List<String> facts = new ArrayList<>();

    CrashReports(List<Path> folders) {
        this.folders = folders;
        note("System", properties("os.name", "os.version", "os.arch"));
        note("Java", properties("java.runtime.version", "java.vendor"));
        note("Locale", Locale.getDefault() + " " + properties("native.encoding"));
        note("Rules", "version " + Rules.version());
    }

    /** The folder {@code crashes} of the per-user folder, or else one in the system's temporary folder. */
    public static CrashReports in(Supplier<Path> home) {
        String user = Integer.toHexString(properties("user.name").hashCode());
        Stream<Supplier<Path>> choices = Stream.of(
                () -> home.get().resolve("crashes"),
                () -> Path.of(properties("java.io.tmpdir"), "patternkeep-crashes-" + user));
        return new CrashReports(
                choices.flatMap(choice -> Salvage.of(choice).stream()).toList());
    }

    private static String properties(String... names) {
        return Stream.of(names).map(name -> System.getProperty(name, "")).collect(Collectors.joining(" "));
    }

    /** Adds a line to the head of every report. */
    public void note(String subject, String fact) {
        facts.add(subject + ": " + Printable.of(fact));
    }

    /** {@code evidence} is played again, so this may take a second. */
    public CrashReport file(Thread thread, Throwable fault, Evidence evidence) {
        Optional<CrashTape> tape = evidence.footage().flatMap(footage -> Salvage.of(() -> new CrashTape(footage)));
        Optional<byte[]> replay = tape.flatMap(made -> Salvage.of(made::takeFile));
        CrashText text = new CrashText(facts, thread.getName(), fault, evidence.trail());
        for (Path folder : folders) {
            NumberedFiles reports = new NumberedFiles(folder.toAbsolutePath().normalize(), ".txt");
            NumberedFiles replays = new NumberedFiles(folder.toAbsolutePath().normalize(), ".replay");
            try {
                Files.createDirectories(folder);
                prune(reports);
                prune(replays);
                long number = Math.max(reports.next(), replays.next());
                String report = replay.isPresent()
                        ? text.beside(replays.file(number), tape.flatMap(CrashTape::thrown))
                        : text.alone();
                if (replay.isPresent()) {
                    Files.write(replays.file(number), replay.get(), StandardOpenOption.CREATE_NEW);
                }
                Files.write(
                        reports.file(number), report.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
                return new CrashReport(report, Optional.of(reports.file(number)), replay.isPresent());
            } catch (IOException expected) {
                // The folder is read-only or full; the next one may not be.
            }
        }
        return new CrashReport(text.alone(), Optional.empty(), false);
    }

    private static void prune(NumberedFiles files) throws IOException {
        for (long number : files.newestFirst().stream().skip(KEPT - 1).toList()) {
            Files.deleteIfExists(files.file(number));
        }
    }
}
