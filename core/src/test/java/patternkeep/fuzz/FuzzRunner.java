package patternkeep.fuzz;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.io.SpellChecker;

/** Runs Jazzer on each target in turn, in a JVM of its own. docs/contributing/testing.md has the command. */
public final class FuzzRunner {
    /** An input that needs more memory or time than this is a finding. */
    private static final String HEAP = "-Xmx512m";

    private static final int SECONDS_PER_INPUT = 30;
    private static final int MAX_FINDINGS = 20;

    /** Disabled hooks. They steer inputs towards addresses, files and classes outside the game. */
    private static final List<String> EXPLOIT_HOOKS = Stream.of(
                    "XmlParserSsrfGuidance", "FilePathTraversal", "ReflectiveCall")
            .map(hook -> "com.code_intelligence.jazzer.sanitizers." + hook)
            .toList();

    /** The packages that read input. Jazzer's hooks there help it to get past comparisons of text. */
    private static final List<String> INPUT_PACKAGES = Stream.of(
                    "io", "script", "level", "replay", "campaign", "settings", "learn.lessons")
            .map(name -> "patternkeep." + name + ".**")
            .toList();

    private FuzzRunner() {}

    static Map<String, FuzzTarget> targets(Path home) {
        Map<String, FuzzTarget> targets = new LinkedHashMap<>();
        targets.put("script", new ScriptFuzzTarget());
        targets.put("console", new ConsoleFuzzTarget(home));
        targets.put("replay", new ReplayFuzzTarget());
        targets.put("save", new SaveFuzzTarget(home));
        targets.put("snapshot", new SnapshotFuzzTarget());
        targets.put("level", new LevelFuzzTarget());
        targets.put("lesson", new LessonFuzzTarget(home));
        targets.put("toml", new TomlFuzzTarget(home));
        return targets;
    }

    /** Takes a folder to work in, the seconds for each target, and {@code all} or the targets with commas between. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[0]).toAbsolutePath();
        Set<String> known = targets(folder).keySet();
        List<String> names = arguments[2].equals("all") ? List.copyOf(known) : List.of(arguments[2].split(","));
        boolean clean = true;
        for (String name : names) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException(SpellChecker.unknownWordMessage("target", name, known));
            }
            clean &= run(name, folder.resolve(name), Integer.parseInt(arguments[1]));
        }
        System.exit(clean ? 0 : 1);
    }

    private static boolean run(String name, Path folder, int seconds) throws IOException, InterruptedException {
        prepare(targets(folder).get(name), folder);
        Path log = folder.resolve("log.txt");
        int exit = new ProcessBuilder(jazzerCommand(name, seconds))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
        lines.stream()
                .filter(line -> line.startsWith(JazzerEntryPoint.TALLY))
                .forEach(line -> System.out.println(name + line));
        boolean clean = exit == 0 && lines.stream().noneMatch(line -> line.startsWith("== Java Exception"));
        System.out.println(name + (clean ? ": no finding" : ": FINDINGS; see " + log));
        return clean;
    }

    /** Keeps the corpus of an earlier run, so that a second run builds on it. */
    private static void prepare(FuzzTarget target, Path folder) throws IOException {
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        Files.createDirectories(folder.resolve("findings"));
        List<byte[]> seeds = target.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
        HexFormat escapes = HexFormat.of().withPrefix("\\x");
        Files.write(
                folder.resolve("words.txt"),
                Stream.concat(FuzzAssertions.EDGE_CASE_TEXTS.stream(), target.dictionary().stream())
                        .map(word -> '"' + escapes.formatHex(word.getBytes(StandardCharsets.UTF_8)) + '"')
                        .toList());
    }

    private static List<String> jazzerCommand(String name, int seconds) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                HEAP,
                "-XX:+UseSerialGC",
                "-XX:-OmitStackTraceInFastThrow",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + JazzerEntryPoint.class.getName(),
                "--target_args=" + name,
                "--instrumentation_includes=patternkeep.**",
                "--instrumentation_excludes=patternkeep.lens.**",
                "--custom_hook_excludes=patternkeep.lens.**",
                "--custom_hook_includes=" + String.join(File.pathSeparator, INPUT_PACKAGES),
                // Tracing every comparison in a tick would slow the fuzzer more than it helps.
                "--trace=cov",
                "--disabled_hooks=" + String.join(File.pathSeparator, EXPLOIT_HOOKS),
                "--mutator_framework=false",
                // With more mutations at once, almost no input gets past the parser.
                "-mutate_depth=2",
                "--keep_going=" + MAX_FINDINGS,
                "--reproducer_path=findings",
                "-artifact_prefix=findings/",
                "-dict=words.txt",
                "-timeout=" + SECONDS_PER_INPUT,
                "-max_total_time=" + seconds,
                "corpus");
    }
}
