package patternkeep.learn.examples.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import patternkeep.learn.examples.DrillRunner;

class GateAndVaultTest {
    private final List<String> log = new ArrayList<>();

    @Test
    void aValidatorCanStopAtTheFirstFault() {
        DrillRunner trips = new DrillRunner(
                "drill chain first-fault \"turnip\" 0 true",
                "drill chain first-fault \"ember\" 4 true",
                "drill chain first-fault \"ember\" 5 true",
                "drill chain first-fault \"ember\" 5 false");

        assertThat(trips.printedLines())
                .containsExactly(
                        "Refused: wrong password.",
                        "Refused: not enough gold.",
                        "Refused: has a weapon.",
                        "The visitor may enter.");
    }

    @Test
    void aValidatorCanGatherEveryFault() {
        DrillRunner trips =
                new DrillRunner("drill chain all-faults \"turnip\" 0 true", "drill chain all-faults \"ember\" 5 false");

        assertThat(trips.printedLines())
                .containsExactly("Refused: wrong password; not enough gold; has a weapon.", "The visitor may enter.");
    }

    @Test
    void interceptorsFinishInReverseOrder() {
        assertThat(new VaultInterceptorChain(log::add, List.of("clerk", "door")).visit("knight"))
                .isEqualTo(10);
        assertThat(log)
                .containsExactly(
                        "The clerk records the knight.",
                        "The door opens.",
                        "The chest pays the knight 10 gold.",
                        "The door closes.",
                        "The clerk records the result: 10 gold.");
    }

    @Test
    void aShortCircuitSkipsLaterLinksAndLetsEarlierOnesFinish() {
        assertThat(new VaultInterceptorChain(log::add, List.of("clerk", "guard", "door")).visit("thief"))
                .isZero();
        assertThat(log)
                .containsExactly(
                        "The clerk records the thief.",
                        "The guard stops the thief.",
                        "The clerk records the result: 0 gold.");
    }

    @Test
    void theDoorShutsEvenIfALaterLinkThrows() {
        IntSupplier jammed = () -> {
            throw new IllegalStateException("jammed");
        };

        assertThatThrownBy(() -> new VaultDoorInterceptor(log::add).intercept("knight", jammed))
                .hasMessage("jammed");
        assertThat(log).containsExactly("The door opens.", "The door closes.");
    }

    @Test
    void anUnknownInterceptorIsRefused() {
        assertThatThrownBy(() -> new DrillRunner("drill chain vault \"knight\" \"moat\""))
                .hasMessageContaining("a door, a clerk or a guard");
    }
}
