package patternkeep.learn.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;

class LessonProgressTest {
    private static final String VERSION_1 = """
            version = 1

            [done]
            "two-shields" = ["A blow", "Classes"]
            """;

    private final List<String> notices = new ArrayList<>();
    private final Path home;
    private final Path file;
    private final Lesson lesson;

    LessonProgressTest(@TempDir Path home) throws IOException {
        this.home = home;
        this.file = home.resolve("lessons.toml");
        this.lesson = new LessonFixture(home).read(LessonFixture.sample().replace("## Walk", "## \"Wälk\" \\\\ ]"));
    }

    private LessonProgress start() {
        return new LessonProgress(home, notices::add);
    }

    private int done() {
        return start().countDone(lesson, lesson.pages());
    }

    @Test
    void theFirstChapterFinishesALessonAndSurvivesARestart() {
        List<LessonPage> core = lesson.chapters().get(0).pages();
        for (LessonPage page : core) {
            assertThat(start().isRead(lesson)).isFalse();
            start().markDone(lesson, page);
        }

        assertThat(start().isRead(lesson)).isTrue();
        assertThat(done()).isEqualTo(core.size());
        assertThat(notices).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aVersionOneFileLoadsHoweverItWasSaved(String charset) throws IOException {
        Files.writeString(
                file, "\uFEFF" + VERSION_1.replace("\n", "\r\n").replace("done", "Done"), Charset.forName(charset));

        assertThat(done()).isEqualTo(2);
        assertThat(notices).isEmpty();
    }

    @Test
    void twoGamesAtOnceLoseNothing() {
        LessonProgress first = start();
        LessonProgress second = start();
        first.markDone(lesson, lesson.pages().get(0));
        second.markDone(lesson, lesson.pages().get(1));

        assertThat(done()).isEqualTo(2);
    }

    @Test
    void aDamagedFileIsKeptAsideAndItsValidLinesCount() throws IOException {
        Files.writeString(file, VERSION_1 + "oops = [\n");

        start().markDone(lesson, lesson.pages().get(2));

        assertThat(home.resolve("lessons.toml.kept-1")).hasContent(VERSION_1 + "oops = [\n");
        assertThat(done()).isEqualTo(3);
        assertThat(notices.get(0)).matches(".*lessons.toml:\\d+:\\d+: .*");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "= 1 | = \"1\" | 1:1: version must be a whole number, such as 2",
                "s\"] | s\", [1]] | 4:1: 'done.two-shields' is unknown, or cannot have this value"
            })
    void aValueOfTheWrongTypeIsReportedAndNoPageIsLost(String valid, String typed, String notice) throws IOException {
        Files.writeString(file, VERSION_1.replace(valid, typed));

        assertThat(done()).isEqualTo(2);
        assertThat(notices).singleElement().asString().endsWith(notice);
    }

    @Test
    void anEscapeThatFailsTheParsersOwnAssertionIsReportedAsDamage() throws IOException {
        Files.writeString(file, VERSION_1 + "other = [\"\\u000[0\"]\n");

        start();

        assertThat(notices).singleElement().asString().matches(".*lessons.toml:\\d+:\\d+: .*");
    }

    @Test
    void deeplyNestedBracketsAreReportedAsDamage() throws IOException {
        Files.writeString(file, "a = " + "[".repeat(20_000));

        assertThat(done()).isZero();
        assertThat(notices).hasSize(1);
    }

    @Test
    void aNewerFileIsNeverWritten() throws IOException {
        String newer = VERSION_1.replace("= 1", "= 3");
        Files.writeString(file, newer);
        LessonProgress progress = start();

        progress.markDone(lesson, lesson.pages().get(2));

        assertThat(file).hasContent(newer);
        assertThat(progress.countDone(lesson, lesson.pages())).isEqualTo(3);
        assertThat(notices).singleElement().asString().contains("newer");
    }

    @Test
    void aFolderThatCannotBeWrittenGetsOneNotice() throws IOException {
        LessonProgress progress = new LessonProgress(Files.createFile(home.resolve("a file")), notices::add);

        lesson.pages().forEach(page -> progress.markDone(lesson, page));

        assertThat(progress.isRead(lesson)).isTrue();
        assertThat(notices).singleElement().asString().contains("cannot be saved");
    }
}
