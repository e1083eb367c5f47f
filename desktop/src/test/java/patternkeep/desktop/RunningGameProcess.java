package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.DoublePredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The built jar in a process of its own. A test learns what happens from the game's --debug log. */
final class RunningGameProcess implements AutoCloseable {
    static final String JAR = System.getProperty("game.jar");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** JVM options, passed on from the test run. A benchmark has none, so it runs the game as players do. */
    private static final List<String> OPTIONS = Pattern.compile("\\S+")
            .matcher(System.getProperty("game.options", ""))
            .results()
            .map(MatchResult::group)
            .toList();

    private static final String ENDED = "(the game has ended)";
    private static final int TIMEOUT_SECONDS = 60;

    private final Process process;
    private final BlockingQueue<String> unread = new LinkedBlockingQueue<>();
    private final List<String> seen = new ArrayList<>();

    private RunningGameProcess(Process process) {
        this.process = process;
        Thread reader = new Thread(() -> {
            try (Stream<String> lines =
                    process.inputReader(StandardCharsets.UTF_8).lines()) {
                lines.forEach(unread::add);
            } catch (UncheckedIOException closed) {
                unread.add(closed.toString());
            }
            unread.add(ENDED);
        });
        reader.setDaemon(true);
        reader.start();
    }

    static RunningGameProcess start(XvfbDisplay display, Path home, String... args) throws IOException {
        return start(List.of("-jar", JAR), Map.of(), display, home, args);
    }

    /** Starts a main class from the tests, with the jar on the class path. */
    static RunningGameProcess startWith(Class<?> main, XvfbDisplay display, Path home, String... args)
            throws Exception {
        Path classes =
                Path.of(main.getProtectionDomain().getCodeSource().getLocation().toURI());
        return start(List.of("-cp", JAR + File.pathSeparator + classes, main.getName()), Map.of(), display, home, args);
    }

    static RunningGameProcess start(
            List<String> launchArguments, Map<String, String> variables, XvfbDisplay display, Path home, String... args)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(JAVA));
        command.addAll(OPTIONS);
        command.addAll(launchArguments);
        command.addAll(List.of("--debug", "--home", home.toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        builder.environment().put("DISPLAY", display.name());
        builder.environment().remove("WAYLAND_DISPLAY");
        builder.environment().put("ALSOFT_DRIVERS", "null");
        builder.environment().putAll(variables);
        // With no window manager, keys go to whatever is under the pointer.
        display.send("mousemove 700 40");
        return new RunningGameProcess(builder.start());
    }

    /** Reads on to the next line in which the pattern is found. */
    Matcher await(String regex) {
        Pattern wanted = Pattern.compile(regex);
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
        while (true) {
            String line = next(deadline);
            if (line == null || (line.equals(ENDED) && !regex.equals(Pattern.quote(ENDED)))) {
                List<String> tail = seen.subList(Math.max(0, seen.size() - 40), seen.size());
                throw new AssertionError("never saw '" + regex + "'. The log ends:\n" + String.join("\n", tail));
            }
            seen.add(line);
            Matcher found = wanted.matcher(line);
            if (found.find()) {
                return found;
            }
        }
    }

    private String next(long deadline) {
        try {
            long left = deadline - System.nanoTime();
            return left <= 0 ? null : unread.poll(left, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** The player's x in the next line of progress. The game writes one every ten ticks. */
    double awaitX() {
        return Double.parseDouble(await("^tick \\d+ x (\\S+)").group(1));
    }

    void awaitX(DoublePredicate reached) {
        for (int lines = 0; !reached.test(awaitX()); lines++) {
            assertThat(lines).as("lines of progress without getting there").isLessThan(200);
        }
    }

    /** Waits until this much more of the game's own time has passed. */
    void awaitTicks(int ticks) {
        unread.drainTo(seen);
        for (int left = ticks; left > 0; left -= 10) {
            awaitX();
        }
    }

    /** The first group of the latest line so far that matches. */
    String latest(String regex) {
        Pattern wanted = Pattern.compile(regex);
        return seen.stream()
                .map(wanted::matcher)
                .filter(Matcher::find)
                .reduce((older, newer) -> newer)
                .orElseThrow()
                .group(1);
    }

    long count(String regex) {
        return seen.stream().filter(Pattern.compile(regex).asPredicate()).count();
    }

    void sendLine(String line) throws IOException {
        process.outputWriter().append(line).append('\n').flush();
    }

    /** As {@code kill -9} does. Returns the last tick in the log, which is at most ten behind the world. */
    int kill() {
        process.toHandle().destroyForcibly();
        awaitExit();
        return Integer.parseInt(latest("^tick (\\d+)"));
    }

    int awaitExit() {
        await(Pattern.quote(ENDED));
        return process.onExit().join().exitValue();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
