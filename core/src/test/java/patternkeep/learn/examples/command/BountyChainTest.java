package patternkeep.learn.examples.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.learn.examples.DrillRunner;

class BountyChainTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a later command sees an earlier one's value, plain, 3, 200, 60, 140, 0",
        "a precondition stops the chain before its work, plain, -1, 200, 0, 200, 0",
        "a postcondition does not mend what it finds, plain, 3, 100, 60, 40, 0",
        "a failure leaves a plain chain half done, plain, 3, 40, 60, 40, 0",
        "a transaction takes back a failed command, transaction, 3, 40, 0, 40, 0",
        "a transaction takes back a broken chain, transaction, 3, 100, 0, 100, 0",
        "a transaction keeps a success, transaction, 3, 200, 60, 140, 0",
        "the handler runs in place of a failure, rescue, 3, 40, 0, 40, 60",
        "the handler leaves a success alone, rescue, 3, 200, 60, 140, 0"
    })
    void aChainLeavesItsClaimAsItsExecutorDecides(
            String rule, String executor, int heads, int chest, String purse, String chestLeft, String owed) {
        DrillRunner run = new DrillRunner("drill command bounty \"" + executor + "\" " + heads + " " + chest);

        assertThat(List.of(run.value("purse"), run.value("chest"), run.value("owed")))
                .as(rule)
                .containsExactly(purse, chestLeft, owed);
    }

    @ParameterizedTest
    @CsvSource({"3, 200, CHAIN_END", "0, 200, CHAIN_BROKEN", "3, 100, CHAIN_BROKEN", "3, 40, CHAIN_THROWN"})
    void aChainThatBeginsHasOneEnding(int heads, int chest, String ending) {
        List<String> said = new DrillRunner("drill command ending " + heads + " " + chest).printedLines();

        assertThat(said.get(0)).endsWith("chest: " + chest + ".");
        assertThat(said.get(1)).matches(" +CHAIN_BEGIN, " + ending + "( \\(.*\\))?");
    }

    @Test
    void eachCommandBeginsAndEndsInsideItsChain() {
        BountyExecutors paymaster = new BountyExecutors();
        List<String> heard = new ArrayList<>();
        paymaster.events().subscribe(event -> heard.add(event.stage().name()));

        paymaster.plain().execute(BountyExecutors.bountyChain(), new BountyCommandContext(3, 200));

        assertThat(String.join(" ", heard))
                .isEqualTo("CHAIN_BEGIN " + "COMMAND_BEGIN COMMAND_END ".repeat(5) + "CHAIN_END");
    }

    @Test
    void trackingNamesWhatBeganAndWhatFailed() {
        assertThat(new DrillRunner("drill command bounty \"tracking\" 3 40").printedLines())
                .contains("  Started: HasHeads, Price, FillPurse, DrawOnChest.", "  Failed: DrawOnChest.");
    }

    @ParameterizedTest
    @CsvSource({
        "tracking, transaction, rescue, 0, true",
        "transaction, rescue, tracking, 0, false",
        "tracking, rescue, transaction, 60, true"
    })
    void nothingOutsideTheRescueHearsOfAFailure(
            String inner, String middle, String outer, String purse, String tracked) {
        DrillRunner run =
                new DrillRunner("drill command wrapped 3 40 \"" + String.join("\" \"", inner, middle, outer) + "\"");

        assertThat(List.of(run.value("purse"), run.value("owed"), run.value("tracked")))
                .containsExactly(purse, "60", tracked);
    }

    @Test
    void aJumpRepeatsTheStrikeUntilTheFoeFalls() {
        assertThat(new DrillRunner("spawn goblin grub", "drill command duel grub 12").printedLines())
                .containsExactly(
                        "Strike: grub has 18 health left.",
                        "Strike: grub has 6 health left.",
                        "Strike: grub has 0 health left.",
                        "Cheer: the enemy is dead!");
    }

    @Test
    void aJumpCannotLoopForEver() {
        assertThatThrownBy(() -> new DrillRunner("spawn goblin grub", "drill command duel grub 0"))
                .hasMessageContaining("does not end");
    }
}
