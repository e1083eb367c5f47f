package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** These use Hebrew, which is drawn as boxes whichever fonts the computer has. */
class MissingGlyphWarningsTest {
    @TempDir
    Path home;

    private String warningsOf(String... args) {
        StringWriter err = new StringWriter();
        int exitCode = Main.run(
                args, InputStream.nullInputStream(), new PrintWriter(new StringWriter()), new PrintWriter(err, true));
        assertThat(exitCode).as(err.toString()).isZero();
        return err.toString();
    }

    @Test
    void checkWarnsAboutATitleAndASign() throws IOException {
        Path levels = Path.of("../assets/levels");
        Files.copy(levels.resolve("keep.tsx"), home.resolve("keep.tsx"));
        Files.copy(levels.resolve("keep.png"), home.resolve("keep.png"));
        String text = Files.readString(levels.resolve("template.tmx"));
        Path map = Files.writeString(
                home.resolve("a.tmx"), text.replace("My level", "שלום").replace("Press", "&#x5d0;"));
        long signLine = text.substring(0, text.indexOf("Press")).lines().count();

        assertThat(warningsOf("check", map.toString(), "--home", home.toString())
                        .lines())
                .satisfiesExactly(
                        title -> assertThat(title).contains("warning: 'ש' (U+05E9) is shown as a box"),
                        sign -> assertThat(sign)
                                .startsWith(map + ":" + signLine + ":")
                                .contains("U+05D0"));
    }

    @Test
    void verifyWarnsAboutALessonsLine() throws IOException {
        Path lesson = Files.writeString(home.resolve("a.md"), """
                # Title
                One sentence.

                ```lesson
                version 2
                id mine
                pattern state
                ```

                ## Page
                Say שלום.
                """);

        assertThat(warningsOf("lessons", "--verify", lesson.toString(), "--home", home.toString()))
                .startsWith(lesson + ":11:5: warning: 'ש'");
    }
}
