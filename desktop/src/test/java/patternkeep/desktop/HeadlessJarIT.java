package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class HeadlessJarIT {
    @TempDir
    Path folder;

    @Test
    void aScriptPrintsUtf8InAnyLocale() throws Exception {
        HeadlessJarRunner.Result outcome = new HeadlessJarRunner(folder)
                .call("SPAWN PLAYER Ümit\nHIT ümit 30\nPRINT \"Ümit: ✓\"\nPRINT ÜMIT.HEALTH / 4", "run", "-");
        assertThat(outcome.out().lines()).containsExactly("Ümit: ✓", "17.5");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.code()).isZero();
    }

    @Test
    void theVersionIsThatOfTheBuild() throws Exception {
        assertThat(new HeadlessJarRunner(folder).call("", "--version").out().strip())
                .matches("Patternkeep \\d+\\.\\d+\\.\\d+");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void noDisplayGetsAnExplanationThatNamesWhatWorksAndNoJdkWarnsOfTheNatives() throws Exception {
        for (HeadlessJarRunner jar : HeadlessJarRunner.onEveryJdk(folder)) {
            HeadlessJarRunner.Result outcome = jar.call("", "--home", "home");

            assertThat(outcome.code()).isEqualTo(2);
            assertThat(outcome.err())
                    .contains("there is no display", "patternkeep run FILE")
                    .doesNotContain("\tat ", "Exception", "WARNING");
            assertThat(outcome.err().lines()).hasSizeLessThan(10);
        }
    }
}
