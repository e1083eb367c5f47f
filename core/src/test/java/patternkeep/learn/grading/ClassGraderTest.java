package patternkeep.learn.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static patternkeep.learn.grading.GradingFixture.BAD;
import static patternkeep.learn.grading.GradingFixture.EXERCISES;
import static patternkeep.learn.grading.GradingFixture.GOOD;
import static patternkeep.learn.grading.GradingFixture.GOOD_RAGE;
import static patternkeep.learn.grading.GradingFixture.RAGE;
import static patternkeep.learn.grading.GradingFixture.WORD_JUDGE;
import static patternkeep.learn.grading.GradingFixture.grade;
import static patternkeep.learn.grading.GradingFixture.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.learn.exercises.Judge;

class ClassGraderTest {
    @TempDir
    Path folder;

    @Test
    void everyStudentHasARowForEachNamedExercise() throws IOException {
        new TestZip()
                .add("student-1/CapShield.java", BAD)
                .add("student-1/Rage.java", RAGE.starter().get(0).text())
                .add("student-2/CapShield.java", "class Capshield { int good; }")
                .add("student-3/Rage.java", GOOD_RAGE)
                .add("student-3/more.zip", "not a zip")
                .writeFolder(folder);

        List<GradeRow> rows = grade(folder, ClassGrader.forEach(EXERCISES), List.of(WORD_JUDGE));

        assertThat(rows)
                .extracting(GradeRow::problem)
                .containsExactly(
                        "Failed \"It is good\": It is bad.",
                        "The starter was not changed.",
                        "The file does not declare the class CapShield.",
                        "No file declares the class Rage.",
                        "No file declares the class CapShield. Not read: student-3/more.zip: this is not a zip file, or it is damaged; get a new copy.",
                        "");
        assertThat(rows.get(3).checks()).isEqualTo(RAGE.checkNames().size());
        assertThat(rows.get(5).note()).startsWith("Not read: student-3/more.zip");
    }

    @Test
    void aJudgeThatThrowsCostsOneRow() throws IOException {
        new TestZip().add("student-1/A.java", BAD).add("student-2/A.java", GOOD).writeFolder(folder);
        Judge judge = (exercise, files) -> {
            if (files.get(0).text().equals(BAD)) {
                throw new IllegalStateException("a bug");
            }
            return WORD_JUDGE.judge(exercise, files);
        };

        List<GradeRow> rows = grade(folder, ClassGrader.forAttempted(EXERCISES), List.of(judge));

        assertThat(results(rows)).containsExactly("student-1|cap-shield|false", "student-2|cap-shield|true");
        assertThat(rows.get(0).problem()).contains("a bug");
    }

    @Test
    void rowsKeepTheirOrderAndComeOutWhileALargeClassIsJudged() throws IOException {
        TestZip files = new TestZip();
        for (int number = 399; number >= 100; number--) {
            files.add("student-" + number + "/CapShield.java", GOOD);
        }
        Path zip = Files.write(folder.resolve("class.zip"), files.bytes());
        AtomicInteger judged = new AtomicInteger();
        CompletableFuture<Boolean> secondIsJudged = new CompletableFuture<>();
        Judge judge = (exercise, sources) -> {
            if (sources.get(0).name().startsWith("student-100/")) {
                secondIsJudged.join();
            }
            secondIsJudged.complete(true);
            judged.incrementAndGet();
            return WORD_JUDGE.judge(exercise, sources);
        };
        List<String> order = new ArrayList<>();

        try (ClassSubmissions students = ClassSubmissions.open(zip, EXERCISES, Optional.empty())) {
            ClassGrader.forAttempted(EXERCISES).grade(students, List.of(judge, judge), rows -> {
                order.add(rows.get(0).student());
                assertThat(judged.get() - order.size()).isLessThan(10);
            });
        }

        assertThat(order).hasSize(300).isSorted();
    }
}
