package patternkeep.learn.exercises.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the judge's process with the Java runtime and the class path that run the game. */
final class JudgeProcessLauncher {
    private static final List<String> JVM_OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-Xms32m",
            "-Xmx256m",
            // Classes are outside the heap, and each judgement loads new ones.
            "-XX:MaxMetaspaceSize=128m",
            // A judgement is short, so the JVM's quick compiler and its simplest collector are the fastest.
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            // Otherwise a killed process leaves a file in the temporary folder.
            "-XX:-UsePerfData",
            // Standard output is for the replies.
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr",
            // An exception keeps its line and message, however often the same code has thrown it.
            "-XX:-OmitStackTraceInFastThrow",
            "-Duser.language=en",
            "-Duser.country=US");

    /** Options in these variables could raise the heap's limit, choose a second collector, or print logs. */
    private static final List<String> OPTION_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS");

    private JudgeProcessLauncher() {}

    /** The process inherits the current folder, so a relative class path means the same there. */
    static Process start(Class<?> mainClass) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(javaProgram().toString());
        command.addAll(JVM_OPTIONS);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass.getName()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        OPTION_VARIABLES.forEach(builder.environment()::remove);
        return builder.start();
    }

    /** On Windows, javaw opens no console window. */
    private static Path javaProgram() {
        Path programs = Path.of(System.getProperty("java.home"), "bin");
        Path windowless = programs.resolve("javaw.exe");
        return Files.exists(windowless) ? windowless : programs.resolve("java");
    }
}
