package patternkeep.learn.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.learn.lessons.LessonMastery.Status;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.rules.DesignPattern;

class LessonMasteryTest {
    private static final Path SAMPLES = Path.of("src/test/resources/lesson-progress");
    private static final String ROLES = "## Roles\n```was\nThe parts\n```\n```roles\nhandler\n```\n";
    private static final String TEST = "## Test\n```test\npool none\n```\n";
    private static final String EXERCISE = "## Write it\n```exercise\ncap-shield\n```\n";

    private final List<String> notices = new ArrayList<>();
    private final Path home;
    private final Path file;
    private final Lesson lesson;

    LessonMasteryTest(@TempDir Path home) throws IOException {
        this.home = home;
        this.file = home.resolve(LessonProgress.FILE_NAME);
        this.lesson = lessonOf("mine", ROLES + TEST + EXERCISE);
    }

    private Lesson lessonOf(String id, String pages) throws IOException {
        return new LessonFixture(home).read(LessonFixture.HEADER.replace("id mine", "id " + id) + pages);
    }

    private LessonServices start() {
        return LessonServices.create(home, notices::add);
    }

    private void passExercise(String id) {
        start().exercises().recordAttempt(id, true);
    }

    @Test
    void aLessonIsReadAfterItsPagesAndMasteredAfterItsTestAndItsExercise() {
        assertThat(start().masteryOf(lesson)).isEqualTo(new LessonMastery(Status.NOT_STARTED, true, true, true));
        start().progress().markDone(lesson, lesson.pages().get(0));
        assertThat(start().masteryOf(lesson).status()).isEqualTo(Status.STARTED);
        lesson.pages().forEach(page -> start().progress().markDone(lesson, page));
        assertThat(start().masteryOf(lesson)).isEqualTo(new LessonMastery(Status.READ, true, true, true));
        start().progress().recordTestPassed(lesson);
        assertThat(start().masteryOf(lesson)).isEqualTo(new LessonMastery(Status.READ, true, false, true));
        passExercise("cap-shield");
        assertThat(start().masteryOf(lesson).status()).isEqualTo(Status.MASTERED);
        assertThat(notices).isEmpty();
    }

    @Test
    void aLessonWithNoExerciseIsMasteredByItsTestAndOneWithNoTestNeverIs() throws IOException {
        start().progress().recordTestPassed(lesson);
        passExercise("cap-shield");

        assertThat(start().masteryOf(lessonOf("mine", TEST)).isMastered()).isTrue();
        assertThat(start().masteryOf(lessonOf("mine", EXERCISE)).isMastered()).isFalse();
    }

    @Test
    void aLessonOpensWhereSomethingIsLeftToDo() {
        LessonServices game = start();
        LessonStartPageChooser chooser = new LessonStartPageChooser(lesson, game);
        lesson.pages().forEach(page -> game.progress().markDone(lesson, page));
        assertThat(chooser.choose().title()).isEqualTo("Test");
        assertThat(lesson.pages())
                .map(page -> game.hasNothingLeftToDo(lesson, page))
                .containsExactly(true, false, false);
        game.progress().recordTestPassed(lesson);
        assertThat(chooser.choose().title()).isEqualTo("Write it");
        game.exercises().recordAttempt("cap-shield", true);
        assertThat(chooser.choose().title()).isEqualTo("Roles");
        assertThat(lesson.pages()).allMatch(page -> game.hasNothingLeftToDo(lesson, page));
    }

    @Test
    void aReadLessonStaysReadWhenItGetsANewPage() throws IOException {
        Lesson shorter = lessonOf("mine", ROLES);
        start().progress().markDone(shorter, shorter.pages().get(0));

        assertThat(start().progress().isRead(lesson)).isTrue();
    }

    @Test
    void twoGamesAddUpTheirAttemptsAndHints() {
        LessonProgress first = start().progress();
        LessonProgress second = start().progress();
        first.recordAttempt(lesson, false);
        second.recordAttempt(lesson, true);
        first.recordHint(lesson);

        assertThat(start().progress().countsOf(lesson)).isEqualTo(new LessonProgress.Counts(2, 1, 1));
    }

    @Test
    void version1CountsAsReadWhateverThePagesAreCalledNow() throws IOException {
        Files.copy(SAMPLES.resolve("version-1.toml"), file);

        start().progress().recordHint(lesson);

        assertThat(file).content().startsWith("version = 2");
        LessonProgress migrated = start().progress();
        assertThat(migrated.isRead(lessonOf("observer", TEST))).isTrue();
        assertThat(migrated.isRead(lessonOf("state", TEST)))
                .as("one page was missing")
                .isFalse();
        assertThat(migrated.isDone(lesson, lesson.pages().get(0)))
                .as("through its earlier title")
                .isTrue();
        assertThat(migrated.countDone(lesson, lesson.pages())).isOne();
        assertThat(notices).isEmpty();
    }

    @Test
    void theRecordedTitlesAreThoseOfTheReleasedLessons() throws IOException {
        for (DesignPattern pattern : DesignPattern.values()) {
            List<String> titles = LessonFixture.resource("released/" + pattern.id() + ".md")
                    .replaceAll("(?s)```.*?```", "")
                    .lines()
                    .skip(1)
                    .takeWhile(line -> !line.startsWith("# "))
                    .filter(line -> line.startsWith("## "))
                    .map(line -> line.substring(3))
                    .toList();

            assertThat(Version1PageTitles.finishLesson(pattern.id(), Set.copyOf(titles)))
                    .as(pattern.id())
                    .isTrue();
            assertThat(Version1PageTitles.finishLesson(pattern.id(), Set.copyOf(titles.subList(1, titles.size()))))
                    .isFalse();
        }
    }

    @Test
    void theSampleOfVersion2IsRead() throws IOException {
        Files.copy(SAMPLES.resolve("version-2.toml"), file);

        assertThat(start().masteryOf(lesson)).isEqualTo(new LessonMastery(Status.READ, true, false, true));
        assertThat(start().progress().countsOf(lesson)).isEqualTo(new LessonProgress.Counts(7, 5, 2));
        assertThat(start().progress().countDone(lesson, lesson.pages())).isEqualTo(2);
        assertThat(notices).isEmpty();
    }

    @Test
    void aResetOfOneLessonKeepsACopyAndTheOtherProgressAndTheJavaFiles() throws IOException {
        Files.copy(SAMPLES.resolve("version-1.toml"), file);
        Path answer = Files.writeString(
                Files.createDirectories(home.resolve("my-exercises/cap-shield")).resolve("CapShield.java"), "mine");
        passExercise("cap-shield");
        passExercise("rage");
        LessonServices running = start();

        List<Path> copies = running.reset(lesson);

        assertThat(copies).hasSize(2);
        assertThat(copies.get(0)).hasSameBinaryContentAs(SAMPLES.resolve("version-1.toml"));
        for (LessonServices game : List.of(running, start())) {
            assertThat(game.masteryOf(lesson).status()).isEqualTo(Status.NOT_STARTED);
            assertThat(game.progress().isRead(lessonOf("observer", TEST))).isTrue();
            assertThat(game.exercises().all()).containsOnlyKeys("rage");
        }
        running.resetAll();
        assertThat(start().progress().isStarted(lessonOf("observer", TEST))).isFalse();
        assertThat(start().exercises().all()).isEmpty();
        assertThat(answer).hasContent("mine");
    }

    @Test
    void aFileFromANewerGameIsNotReset() throws IOException {
        Files.writeString(file, "version = 3\n");

        assertThatThrownBy(() -> start().resetAll()).hasMessageContaining("newer");
        assertThat(file).hasContent("version = 3\n");
    }
}
