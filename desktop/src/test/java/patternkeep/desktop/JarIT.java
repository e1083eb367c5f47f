package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar as a script calls it: from another folder, with no display, in a locale that is not UTF-8. */
class JarIT {
    @TempDir
    Path folder;

    private Outcome jar(String input, String... args) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(RunningGame.JAVA, "-Duser.language=tr", "-Duser.country=TR", "-jar", RunningGame.JAR));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment()
                .keySet()
                .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "JAVA_TOOL_OPTIONS"));
        builder.environment().put("LC_ALL", "C");
        builder.redirectInput(Files.writeString(folder.resolve("in"), input).toFile());
        builder.redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        int code = builder.start().waitFor();
        return new Outcome(code, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }

    private record Outcome(int code, String out, String err) {}

    @Test
    void aScriptPrintsUtf8InAnyLocale() throws Exception {
        Outcome outcome = jar("SPAWN PLAYER Ümit\nHIT ümit 30\nPRINT \"Ümit: ✓\"\nPRINT ÜMIT.HEALTH / 4", "run", "-");
        assertThat(outcome.out().lines()).containsExactly("Ümit: ✓", "17.5");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.code()).isZero();
    }

    @Test
    void theVersionIsThatOfTheBuild() throws Exception {
        assertThat(jar("", "--version").out().strip()).matches("Patternkeep \\d+\\.\\d+\\.\\d+");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void noDisplayGetsAnExplanationThatNamesWhatWorks() throws Exception {
        Outcome outcome = jar("", "--home", "home");
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err())
                .contains("there is no display", "patternkeep run FILE")
                .doesNotContain("\tat ", "Exception");
        assertThat(outcome.err().lines()).hasSizeLessThan(10);
    }
}
