package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** An X server of the test's own, with real key and mouse events. */
final class XvfbDisplay implements AutoCloseable {
    private static final String HOW_TO_INSTALL = "Window tests need Xvfb, xdotool and setxkbmap. On Debian: apt-get"
            + " install xvfb xdotool x11-xkb-utils libgl1 libgl1-mesa-dri libglx-mesa0 libxrandr2 libxcursor1"
            + " libxinerama1 libxi6 libxxf86vm1";

    private final Process server;
    private final String name;

    XvfbDisplay(int width, int height) throws IOException {
        requireTools();
        server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-noreset",
                        "-nolisten",
                        "tcp",
                        "-screen",
                        "0",
                        width + "x" + height + "x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        // The server writes its number once it is ready.
        String number = server.inputReader().readLine();
        assertThat(number).as("the number of the new display").isNotNull();
        name = ":" + number.strip();
    }

    private static void requireTools() {
        List<String> folders = List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
        boolean installed = Stream.of("Xvfb", "xdotool", "setxkbmap")
                .allMatch(tool -> folders.stream().anyMatch(folder -> new File(folder, tool).canExecute()));
        if (Boolean.getBoolean("window.required")) {
            assertThat(installed).as(HOW_TO_INSTALL).isTrue();
        } else if (!installed) {
            System.err.println("Skipped. " + HOW_TO_INSTALL);
        }
        assumeTrue(installed, HOW_TO_INSTALL);
    }

    String name() {
        return name;
    }

    /** Runs xdotool with these words, and returns what it printed. */
    String send(String words) {
        return run("xdotool " + words);
    }

    /** Presses the keys that type this text, spaces included. */
    void type(String text) {
        run(List.of("xdotool", "type", "--", text));
    }

    String run(String command) {
        return run(List.of(command.split(" ")));
    }

    private String run(List<String> command) {
        ProcessBuilder tool = new ProcessBuilder(command).redirectErrorStream(true);
        tool.environment().put("DISPLAY", name);
        try {
            Process process = tool.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(command + ": " + output).isZero();
            return output.strip();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(command.toString(), e);
        }
    }

    @Override
    public void close() {
        server.destroy();
        server.onExit().join();
    }
}
