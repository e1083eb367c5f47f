package patternkeep.learn.examples.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.learn.examples.DrillRunner;

class CommandVariantsTest {
    private static List<String> printed(String drill) {
        return new DrillRunner("drill command " + drill).printedLines();
    }

    @Test
    void aScheduledCommandOutlivesAFailureOfItsReceiver() {
        assertThat(printed("schedule 3 5"))
                .containsExactly(
                        "Tick 2: the bell rings.",
                        "Tick 4: failed: the bell is broken.",
                        "Tick 4: the lamp is lit.",
                        "Tick 6: the bell rings.");
    }

    @ParameterizedTest
    @CsvSource({"200, pay, 60, 0", "40, promise, 0, 60"})
    void theResultOfAStepChoosesTheNextStep(int chest, String last, String purse, String owed) {
        DrillRunner run = new DrillRunner("drill command route 3 " + chest);

        assertThat(run.printedLines().get(0)).endsWith("price, take, " + last + ".");
        assertThat(List.of(run.value("purse"), run.value("owed"))).containsExactly(purse, owed);
    }

    @Test
    void aCommandFindsItsInputOnlyThroughAMapping() {
        assertThat(printed("map-name \"amount\"")).endsWith("  Failed: no value has the name amount.");
        assertThat(printed("map-name \"wages\"")).endsWith("  200 with tax is 220.");
    }

    @Test
    void aMappingRenamesTheResultAndLeavesOtherValuesAlone() {
        Map<String, Integer> values = new HashMap<>(Map.of("amount", 1, "rent", 50));

        new NamedValueCommand.WithNames(new NamedValueCommand.AddTax(), Map.of("amount", "rent", "total", "bill"))
                .execute(new NamedValueCommand.SharedValues(values));

        assertThat(values).isEqualTo(Map.of("amount", 1, "rent", 50, "bill", 55));
    }

    @Test
    void adviceRunsAroundEachCallAndKeepsTheException() {
        assertThat(printed("advice 3 40"))
                .containsExactly(
                        "Before execute",
                        "  Price runs.",
                        "After execute",
                        "Before execute",
                        "  DrawOnChest runs.",
                        "After execute",
                        "Failed: the chest has too little gold.");
    }

    @Test
    void backShowsThePreviousScreenWithNewDataAndNeverBuysAgain() {
        assertThat(printed("session \"back\" \"menu\" \"buy\" \"shop\" \"back\" \"back\""))
                .endsWith("You go back.", "Screen: menu", "  You have 70 gold.", "You go back.");
    }

    @ParameterizedTest
    @CsvSource({"true, 60", "false, 0"})
    void aRestoredWorkflowRepeatsNoStepAndPaysOnlyAfterApproval(boolean approved, String purse) {
        DrillRunner run = new DrillRunner("drill command workflow 60 " + approved);

        assertThat(List.of(run.value("chest"), run.value("purse"))).containsExactly("140", purse);
    }

    @ParameterizedTest
    @CsvSource({"session \"fly\", choose menu", "workflow 999 true, from 0 to 200"})
    void aWrongArgumentIsExplained(String drill, String message) {
        assertThatThrownBy(() -> printed(drill)).hasMessageContaining(message);
    }
}
