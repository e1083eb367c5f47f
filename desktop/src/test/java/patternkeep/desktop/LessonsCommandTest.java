package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.learn.lessons.LessonLibrary;

class LessonsCommandTest {
    private static final String LESSON = """
            # Mine
            ```lesson
            version 1
            id mine
            pattern state
            ```
            ## Jump
            ```run
            spawn player hero
            tap space
            expect hero.stance == jumping
            ```
            """;

    @TempDir
    Path home;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int call(String... args) {
        String[] all = Stream.concat(Stream.of(args), Stream.of("--home", home.toString()))
                .toArray(String[]::new);
        return Main.run(all, InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err, true));
    }

    private Path drop(String text) throws IOException {
        return Files.writeString(
                Files.createDirectories(home.resolve("lessons")).resolve("mine.md"), text);
    }

    @Test
    void theListHasTheBuiltInLessonsAndThenTheTeachers() throws IOException {
        drop(LESSON);

        assertThat(call("lessons")).isZero();
        assertThat(out.toString().lines())
                .hasSize(LessonLibrary.BUILT_IN_IDS.size() + 1)
                .startsWith("command  Command")
                .endsWith("mine  Mine");
    }

    @Test
    void verifyingNamesTheLineThatFails() throws IOException {
        Path file = drop(LESSON.replace("== jumping", "== ducking"));

        assertThat(call("lessons", "--verify", "state", "mine")).isEqualTo(2);
        assertThat(out.toString()).startsWith("state  ok: ").contains("the solution wins", "mine  FAILED on 1 page");
        assertThat(err.toString()).startsWith(file + ":11:");
    }

    @Test
    void answersThatCanBeGuessedGetAWarningAndNoError() throws IOException {
        String form = "right The longest answer\nwrong No | Why\nwrong Never | Why\n---\n";
        drop(LESSON + "## Choose\n```choose\n" + form.repeat(6) + "```\n");

        assertThat(call("lessons", "--verify", "--guessing", "mine")).isZero();
        assertThat(out.toString()).contains("the shortest answer is right in 0.0 of 6 questions");
        assertThat(err.toString()).contains("warning", "the longest answer is right in 6.0 of 6 questions");
    }

    @Test
    void theWindowAndVerifyingReportTheSameErrors() throws IOException {
        Path file = drop(LESSON.replace("tap space", "tpa space") + "## Code\n```source\ndamage.Sheild\n```\n");

        assertThat(call("lessons", "--verify", "mine")).isEqualTo(2);
        String verified = err.toString();
        assertThat(call("--lesson", file.toString())).isEqualTo(2);

        assertThat(verified.lines())
                .map(line -> line.replace(file + ":", "").split(":", 2)[0])
                .containsExactly("10", "15");
        assertThat(err.toString()).isEqualTo(verified + verified);
    }

    @Test
    void aWarningDoesNotStopThePagesWhichGetThePictures() throws IOException {
        Path file = drop(LESSON + "## Pictures\n![](a.png) ![](missing.png)\n");
        ImageIO.write(
                new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB),
                "png",
                file.resolveSibling("a.png").toFile());
        Path pages = home.resolve("pages");

        assertThat(call("lessons", "mine", "--pages", pages.toString())).isZero();

        assertThat(err.toString()).startsWith(file + ":14:12: warning: the picture 'missing.png' is not shown");
        String copy = Files.readString(pages.resolve("mine.md")).replaceFirst("(?s).*!\\[]\\((.*?)\\).*", "$1");
        assertThat(pages.resolve(copy)).hasSameBinaryContentAs(file.resolveSibling("a.png"));
    }

    @Test
    void pagesNeverReplaceTheLessonThatTheyCameFrom() throws IOException {
        Path file = drop(LESSON);
        String pages = home.resolve("pages").toString();

        assertThat(call("lessons", "mine", "--pages", file.getParent().toString()))
                .isEqualTo(2);
        assertThat(file).hasContent(LESSON);
        assertThat(List.of(call("lessons", "mine", "--pages", pages), call("lessons", "mine", "--pages", pages)))
                .containsOnly(0);
        assertThat(Path.of(pages, "mine.md")).content().contains("## Jump");
    }

    @Test
    void whatCannotBeOpenedIsReportedBeforeAnyWindowIs() throws IOException {
        Path junk = drop("no lesson, and no replay");

        assertThat(call("--lesson", "obsrver")).isEqualTo(2);
        assertThat(call("--watch", junk.toString())).isEqualTo(2);
        assertThat(call("--lesson", "state", "--level", "1")).isEqualTo(2);
        assertThat(err.toString()).contains("did you mean 'observer'?", "\n" + junk + ":1:1: ", "give only one of");
    }
}
