package patternkeep.learn.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.questions.GuessingFigures;

/** A learner who reads no question must do no better than chance. {@link GuessingFigures} explains the tolerance. */
class GuessingTest {
    private static List<String> warningsFor(String block) {
        String pages = IntStream.range(0, 8)
                .mapToObj(page -> "## Page " + page + "\n```" + block + "\n```\n")
                .collect(Collectors.joining());
        return GuessingFigures.of(QuestionSample.parse(LessonFixture.HEADER + pages), LessonFixture.TRACER)
                .warnings();
    }

    @Test
    void noPositionAndNoLengthBeatsChanceInAnyBuiltInLessonOrInAllOfThem() {
        List<GuessingFigures.Figure> all = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Lesson lesson : LessonFixture.LIBRARY.builtIn()) {
            GuessingFigures figures = GuessingFigures.of(lesson, LessonFixture.TRACER);
            assertThat(figures.figures()).as("the questions of %s", lesson.id()).isNotEmpty();
            figures.warnings().forEach(warning -> warnings.add(lesson.id() + ": " + warning));
            all.addAll(figures.figures());
        }
        GuessingFigures.sum(all).warnings().forEach(warning -> warnings.add("all lessons: " + warning));

        assertThat(warnings)
                .as("see the figures with: patternkeep lessons --guessing")
                .isEmpty();
    }

    @Test
    void rightAnswersThatAreAlwaysTheLongestAreFound() {
        assertThat(
                        warningsFor(
                                "choose\nright A long and careful answer\nwrong No | Why\nwrong Never | Why\nwrong Maybe so | Why"))
                .singleElement()
                .asString()
                .startsWith("the longest answer is right in 8.0 of 8 questions (by chance 2.0, limit 4.4)");
    }

    @Test
    void rightAnswersThatAreAlwaysTheShortestAreFound() {
        assertThat(warningsFor("choose\nright No\nwrong Yes, always | Why\nwrong Yes, at times | Why"))
                .singleElement()
                .asString()
                .startsWith("the shortest answer is right in 8.0 of 8");
    }

    @Test
    void aWrongLineThatIsAlwaysInOnePlaceIsFound() {
        assertThat(warningsFor("wrong-line\na();\nb(); // WRONG: Why\nc();\nd();"))
                .singleElement()
                .asString()
                .startsWith("answer number 2 is right in 8.0 of 8");
    }

    @Test
    void anAnswerThatIsAlwaysWrittenFirstIsShuffled() {
        assertThat(warningsFor("choose\nright A\nwrong B | Why\nwrong C | Why\nwrong D | Why"))
                .isEmpty();
    }
}
