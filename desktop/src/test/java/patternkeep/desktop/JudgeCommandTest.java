package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseLibrary;

/** The subcommands {@code judge} and {@code exercises}, where they need no process of the judge. */
class JudgeCommandTest {
    @TempDir
    Path home;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int call(String... args) {
        String[] all = Stream.concat(Stream.of(args), Stream.of("--home", home.toString()))
                .toArray(String[]::new);
        return Main.run(all, InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err, true));
    }

    @Test
    void theListHasAnIdAPatternAndATitleOnEachLine() {
        assertThat(call("exercises")).isZero();

        assertThat(out.toString().lines())
                .hasSameSizeAs(ExerciseLibrary.builtIn())
                .allMatch(line -> line.matches("[a-z0-9-]+  [a-z-]+  \\S.*"))
                .anyMatch(line -> line.startsWith("cap-shield  chain-of-responsibility  "));
    }

    @Test
    void aTeachersBrokenExerciseIsNamedAndTheOthersAreListed() throws IOException {
        Path file = Files.createDirectories(home.resolve("exercises/mine")).resolve("exercise.md");
        Files.writeString(file, "no front matter");

        assertThat(call("exercises")).isEqualTo(2);
        assertThat(out.toString()).contains("cap-shield");
        assertThat(err.toString()).contains("exercise.md:1:1: ");
    }

    @Test
    void showPrintsHintsOnlyWhenAskedAndNeverTheRemarks() {
        Exercise exercise = ExerciseLibrary.find("cap-shield", home);

        assertThat(call("exercises", "--show", "cap-shield")).isZero();
        assertThat(out.toString())
                .contains(exercise.checkNames())
                .contains("class CapShield")
                .doesNotContain("## Hint");
        assertThat(call("exercises", "--show", "cap-shield", "--hints")).isZero();
        assertThat(out.toString())
                .contains("## Hint 1")
                .doesNotContain(exercise.remarks().strip().lines().findFirst().orElseThrow());
    }

    @Test
    void aFolderWithoutTheClassIsBadInputAndTheOutputIsStillJson() throws IOException {
        Files.writeString(home.resolve("Mine.java"), "class CapSheild {}");

        assertThat(call("judge", "cap-shield", home.toString(), "--format", "json"))
                .isEqualTo(2);
        assertThat(err.toString()).startsWith(home + ":1:1: no .java file in this folder declares CapShield.");
        assertThat(out.toString()).startsWith("{\"version\":1,\"exercise\":\"cap-shield\",\"passed\":false,");
    }

    @Test
    void aMistakeInTheCommandSaysWhatToChange() {
        assertThat(Stream.of(
                        call("judge", "cap-sheild", "."),
                        call("judge", "cap-shield", "Missing.java"),
                        call("judge", "cap-shield", ".", "--format", "jsno"),
                        call("exercises", "--verify", "--show", "cap-shield")))
                .containsOnly(2);
        assertThat(err.toString())
                .contains("did you mean 'cap-shield'?", "Missing.java:1:1: no such", "'json'?", "give only one of");
        assertThat(out.toString()).isEmpty();
    }
}
