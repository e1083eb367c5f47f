package patternkeep.learn.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static patternkeep.learn.lessons.QuestionSample.plain;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.io.FilePosition;
import patternkeep.learn.lessons.model.CardOrderingChallenge;
import patternkeep.script.lesson.FalseConditionDescriber;
import patternkeep.script.lesson.LessonScriptRunner;
import patternkeep.script.lesson.ScriptSourceLines;
import patternkeep.script.lesson.ScriptSourceLines.Row;

class LostChallengeTest {
    private final CardOrderingChallenge challenge =
            (CardOrderingChallenge) QuestionSample.page("Challenge").activity();

    @Test
    void aGoalThatIsNotMetSaysWhatHappened() {
        assertThat(plain(challenge.attempt(List.of()).outcomes()))
                .containsExactly(
                        "× Goal not met: Lose at most 11 health. You lost 22.",
                        "× Goal not met: Keep more than 85. hero.health is 78, but it must be more than 85.");
        assertThat(plain(challenge.attempt(challenge.solution()).outcomes()))
                .allMatch(text -> text.startsWith("✓ Goal met: "));
    }

    @Test
    void aReversedHandRunsItsBottomCardFirst() {
        assertThat(challenge.attempt(challenge.solution()).script().run().lines())
                .startsWith("shield hero 40", "shield hero 20");
        assertThat(challenge.order().top()).isEqualTo("hit first");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            not hero.alive => hero is still alive.
            won => won is false.
            hits == 0 and hero.alive and won => hits is 3, but it must be 0. won is false.
            hero.health - hits >= 2 * 50 => hero.health - hits is 97, but it must be at least 100.
            won or hits < 2 => won is false. hits is 3.
            not (hits == 3 and true) => hits is 3.
            0 == hits => hits is 3.
            won and missing == 1 => won is false.
            """)
    void withoutTheAuthorsSentenceOneIsMadeFromTheCondition(String condition, String expected) {
        LessonScriptRunner runner = new LessonScriptRunner(() -> {}, line -> {});
        runner.prepare(ScriptSourceLines.of(List.of("spawn player hero", "let hits = 3", "let won = false")))
                .forEach(Runnable::run);

        assertThat(FalseConditionDescriber.describe(runner, new Row(FilePosition.startOf("goal"), condition)).stream()
                        .map(sentence -> sentence.subject() + sentence.rest())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }
}
