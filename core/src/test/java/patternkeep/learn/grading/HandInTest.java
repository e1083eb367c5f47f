package patternkeep.learn.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static patternkeep.learn.grading.GradingFixture.BAD;
import static patternkeep.learn.grading.GradingFixture.GOOD;
import static patternkeep.learn.grading.GradingFixture.GOOD_RAGE;
import static patternkeep.learn.grading.GradingFixture.RAGE;
import static patternkeep.learn.grading.GradingFixture.grade;
import static patternkeep.learn.grading.GradingFixture.gradeZip;
import static patternkeep.learn.grading.GradingFixture.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.learn.lessons.LessonLibrary;
import patternkeep.learn.lessons.LessonProgress;
import patternkeep.learn.lessons.model.Lesson;

class HandInTest {
    private static final Path SAMPLE = Path.of("src/test/resources/hand-ins/version-1.zip");

    @TempDir
    Path home;

    @TempDir
    Path folder;

    private HandInSummary handIn(String fileName, String name, Path... codePaths) {
        return new HandInWriter(home, List.of(codePaths)).write(folder.resolve(fileName), name);
    }

    private static List<String> entriesOf(HandInSummary summary) throws IOException {
        try (ZipFile zip = new ZipFile(summary.file().toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    @Test
    void itPacksChangedExercisesTheirHelpersAndProgress() throws IOException {
        new TestZip()
                .add("my-exercises/cap-shield/CapShield.java", "class CapShield { Limit limit; }")
                .add("my-exercises/cap-shield/Limit.java", "class Limit { int good; }")
                .add("my-exercises/cap-shield/CapShield.java.kept-1", BAD)
                .add("my-exercises/rage/Rage.java", RAGE.starter().get(0).text().replace("\n", "\r\n"))
                .add("my-exercises/cap-shield/Unused.java", "class Unused {}")
                .add("code/CapShield.java", "class CapShield { Limit limit; }")
                .add("code/Private.java", "class Private {}")
                .add("exercises.toml", "version = 1\n")
                .writeFolder(home);
        Lesson lesson = new LessonLibrary().find("state", home);
        LessonProgress progress = new LessonProgress(home, notice -> {});
        lesson.chapters().get(0).pages().forEach(page -> progress.markDone(lesson, page));

        HandInSummary summary = handIn("a.zip", "Student One");

        assertThat(entriesOf(summary))
                .containsExactly(
                        HandInManifest.FILE_NAME,
                        "exercises/cap-shield/CapShield.java",
                        "exercises/cap-shield/Limit.java",
                        "exercises/cap-shield/Unused.java",
                        "progress/lessons.toml",
                        "progress/exercises.toml");
        assertThat(summary.lines())
                .startsWith("cap-shield: CapShield.java, Limit.java, Unused.java", "Lessons read: 1");
        assertThat(summary.warnings()).isEmpty();
        assertThat(results(grade(summary.file()))).containsExactly("Student One|cap-shield|true");
        assertThat(grade(folder).get(0).selfReport().orElseThrow().lessonsRead())
                .hasSize(1);
    }

    @Test
    void aProjectComesFirstUnlessItHoldsOnlyTheStarter() throws IOException {
        new TestZip()
                .add("project/src/CapShield.java", GOOD)
                .add("project/src/Rage.java", RAGE.starter().get(0).text())
                .add("my-exercises/cap-shield/CapShield.java", BAD)
                .add("code/Angry.java", GOOD_RAGE)
                .writeFolder(home);

        HandInSummary summary = handIn("student-1.zip", "", home.resolve("project"));

        assertThat(results(grade(folder))).containsExactly("student-1|cap-shield|true", "student-1|rage|true");
        assertThat(summary.warnings()).singleElement().asString().contains("more than one version", "my-exercises");
    }

    @Test
    void workThatCannotBeMatchedOrReadIsNotLostSilently() throws IOException {
        new TestZip()
                .add("my-exercises/from-a-folder/Other.java", "class Other {}")
                .add("my-exercises/rage/Rage.java", "class Anger {}")
                .add("my-exercises/cap-shield/CapShield.java", "ab\0cd")
                .writeFolder(home);

        HandInSummary summary = handIn("a.zip", "");

        assertThat(summary.exercises()).containsExactly("rage", "from-a-folder");
        assertThat(String.join("\n", summary.warnings())).contains("Not packed: ", "CapShield.java", "cannot pass");
    }

    @Test
    void anEmptyHandInGivesAWarning() {
        assertThat(handIn("a.zip", "").warnings()).singleElement().asString().contains("no exercise", "--code");
    }

    @Test
    void onlyAHandInIsReplacedAndItsOtherWorkIsKept() throws IOException {
        byte[] photos = new TestZip().add("photo.jpg", "x").bytes();
        Files.write(folder.resolve("photos.zip"), photos);
        assertThatThrownBy(() -> handIn("photos.zip", "")).hasMessageContainingAll("photos.zip", "not a hand-in");
        assertThat(folder.resolve("photos.zip")).hasBinaryContent(photos);

        handIn("a.zip", "");
        Path rage = new TestZip().add("Rage.java", GOOD_RAGE).writeFolder(home.resolve("project"));
        assertThat(handIn("a.zip", "", rage).warnings()).isEmpty();
        byte[] withRage = Files.readAllBytes(folder.resolve("a.zip"));
        handIn("a.zip", "");
        assertThat(folder.resolve("a.zip.kept-1")).hasBinaryContent(withRage);
    }

    @Test
    void twoHandInsWithOneNameStayTwoAndMoodlesNameIsTrustedMore() throws IOException {
        new TestZip().add("code/CapShield.java", GOOD).writeFolder(home);
        handIn("a.zip", "student-1");
        handIn("b.zip", "student-1");
        handIn("student-2_7_assignsubmission_file_/hand-in.zip", "student-1");

        assertThat(grade(folder))
                .extracting(GradeRow::student)
                .containsExactly("student-1 (a.zip)", "student-1 (b.zip)", "student-2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{\"version\": 2} | newer Patternkeep", "{\"version\": 1, \"name | damaged"})
    void theSourceIsJudgedWhateverTheOtherFilesSay(String manifest, String note) throws IOException {
        TestZip handIn = new TestZip()
                .add(HandInManifest.FILE_NAME, manifest)
                .add("progress/exercises.toml", "version = 1\n[cap-shield]\npassed = true\n")
                .add("exercises/cap-shield/CapShield.java", BAD);

        List<GradeRow> rows = gradeZip(folder, handIn.bytes());

        assertThat(results(rows)).containsExactly("download|cap-shield|false");
        assertThat(rows.get(0).note()).contains(note);
    }

    @Test
    void attemptsHintsAndMasteryReachTheCsvAsSelfReported() throws IOException {
        new TestZip()
                .add("my-exercises/cap-shield/CapShield.java", BAD)
                .add(
                        "lessons/mine.md",
                        "# Mine\n```lesson\nversion 2\nid mine\npattern state\n```\n## Test\n```test\npool none\n```\n")
                .add("lessons.toml", Files.readString(Path.of("src/test/resources/lesson-progress/version-2.toml")))
                .add("exercises.toml", "version = 1\n[exercise.cap-shield]\npassed = true\nattempts = 4\nhints = 3\n")
                .writeFolder(home);
        GradeCsvFormatter csv = new GradeCsvFormatter(',');

        GradeRow row = grade(handIn("a.zip", "student-1").file()).get(0);

        assertThat(csv.header())
                .endsWith(
                        ",note,self_reported_lessons_read,self_reported_lessons_mastered,self_reported_mastered_ids,"
                                + "self_reported_lesson_attempts,self_reported_lesson_hints,self_reported_exercise_attempts,self_reported_exercise_hints");
        assertThat(csv.line(row)).startsWith("student-1,cap-shield,false,").endsWith(",1,1,mine,7,2,4,3");
    }

    @Test
    void aHandInOfVersion1IsStillRead() {
        assertThat(grade(SAMPLE)).singleElement().satisfies(row -> {
            assertThat(row.student()).isEqualTo("student-1");
            assertThat(row.file()).isEqualTo("exercises/cap-shield/CapShield.java");
            assertThat(new GradeCsvFormatter(',').line(row)).endsWith(",1,,,,,,");
        });
    }
}
