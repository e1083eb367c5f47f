package patternkeep.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Runs the jar as a script would: from another folder, with no display, in a Turkish locale that is not UTF-8. */
record HeadlessJarRunner(Path java, Path folder, List<String> launchArguments) {
    record Result(int code, String out, String err) {}

    HeadlessJarRunner(Path folder) {
        this(Path.of(RunningGameProcess.JAVA), folder);
    }

    HeadlessJarRunner(Path java, Path folder) {
        this(java, folder, List.of("-jar", RunningGameProcess.JAR));
    }

    /** On the JDK of the tests, and on each one of Java 17 or later that is installed beside it. */
    static List<HeadlessJarRunner> onEveryJdk(Path folder) throws IOException {
        Set<Path> javas = new TreeSet<>(Set.of(Path.of(RunningGameProcess.JAVA).toRealPath()));
        try (Stream<Path> homes =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            for (Path home : homes.toList()) {
                Path release = home.resolve("release");
                if (Files.isRegularFile(release)
                        && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d)\\b.*")) {
                    javas.add(home.resolve("bin/java").toRealPath());
                }
            }
        }
        return javas.stream().map(java -> new HeadlessJarRunner(java, folder)).toList();
    }

    Result call(String input, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(java.toString(), "-Duser.language=tr", "-Duser.country=TR"));
        command.addAll(launchArguments);
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment()
                .keySet()
                .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "JAVA_TOOL_OPTIONS"));
        builder.environment().put("LC_ALL", "C");
        builder.redirectInput(Files.writeString(folder.resolve("in"), input).toFile());
        builder.redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        int code = builder.start().onExit().join().exitValue();
        return new Result(code, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }
}
