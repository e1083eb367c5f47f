package patternkeep.learn.examples.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.learn.examples.DrillRunner;

class ChainVariantsTest {
    @Test
    void aHandlerGetsOnlyWhatTheEarlierHandlersPassOn() {
        DrillRunner run = new DrillRunner("drill chain approvals \"sergeant\" \"clerk\" \"steward\"");

        assertThat(run.value("recorded")).isEqualTo("25, 90");
        assertThat(run.value("unsigned")).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource({"3 1, Minute 3: the guard", "5 2, Minute 5: the sergeant", "4 4, Minute 6: the captain"})
    void onlyTheFirstHandlerThatIsFastEnoughAnswers(String minutes, String answer) {
        assertThat(new DrillRunner("drill chain time-limit " + minutes).printedLines())
                .filteredOn(line -> line.endsWith("answers."))
                .containsExactly(answer + " answers.");
    }

    @Test
    void aFutureIsReturnedBeforeAnyHandlerHasDecided() {
        assertThat(new DrillRunner("drill chain later 18").printedLines())
                .containsExactly(
                        "sign(18) has returned. The future has no answer yet.",
                        "Minute 1:",
                        "  The sergeant passes the request on.",
                        "Minute 2:",
                        "  The quartermaster signs.",
                        "The future now holds: the quartermaster.");
    }

    @Test
    void anInnerStackRunsBeforeTheLaterMembersOfTheOuterStack() {
        assertThat(new DrillRunner("drill chain stacks \"guest\" \"account\"").printedLines())
                .endsWith(
                        "  log: records the request",
                        "  language: chooses English",
                        "  login: checks the user",
                        "Answer: please log in.");
        assertThat(new DrillRunner("drill chain stacks \"student-1\" \"account\"").value("answer"))
                .isEqualTo("the account page");
    }

    @Test
    void aRateLimiterCountsOnlyTheRecentRequestsThatItPassedOn() {
        assertThat(new DrillRunner("drill chain rate-limit 2 0 1 9 10 10").printedLines())
                .containsExactly(
                        "Second 0: the home page.",
                        "Second 1: the home page.",
                        "Second 9: too many requests.",
                        "Second 10: the home page.",
                        "Second 10: too many requests.");
    }

    @ParameterizedTest
    @CsvSource({
        "approvals \"king\", choose sergeant",
        "time-limit 0 1, at least 1 minute",
        "stacks \"guest\" \"shop\", home or account",
        "rate-limit 2 5 4, must not decrease"
    })
    void badArgumentsAreRefusedWithAReason(String drill, String reason) {
        assertThatThrownBy(() -> new DrillRunner("drill chain " + drill)).hasMessageContaining(reason);
    }
}
