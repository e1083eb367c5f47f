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
                        "Turned away: wrong password.",
                        "Turned away: cannot pay the toll.",
                        "Turned away: carries a spear.",
                        "Welcome to the keep.");
    }

    @Test
    void aValidatorCanGatherEveryFault() {
        DrillRunner trips =
                new DrillRunner("drill chain all-faults \"turnip\" 0 true", "drill chain all-faults \"ember\" 5 false");

        assertThat(trips.printedLines())
                .containsExactly(
                        "Turned away: wrong password; cannot pay the toll; carries a spear.", "Welcome to the keep.");
    }

    @Test
    void interceptorsFinishInReverseOrder() {
        assertThat(new VaultInterceptorChain(log::add, List.of("clerk", "door")).visit("knight"))
                .isEqualTo(10);
        assertThat(log)
                .containsExactly(
                        "Signed in: the knight.",
                        "The door opens.",
                        "The chest pays the knight 10 gold.",
                        "The door shuts.",
                        "Signed out with 10 gold.");
    }

    @Test
    void aShortCircuitSkipsLaterLinksAndLetsEarlierOnesFinish() {
        assertThat(new VaultInterceptorChain(log::add, List.of("clerk", "guard", "door")).visit("thief"))
                .isZero();
        assertThat(log)
                .containsExactly("Signed in: the thief.", "The guard turns the thief away.", "Signed out with 0 gold.");
    }

    @Test
    void theDoorShutsEvenIfALaterLinkThrows() {
        IntSupplier jammed = () -> {
            throw new IllegalStateException("jammed");
        };

        assertThatThrownBy(() -> new VaultDoorInterceptor(log::add).intercept("knight", jammed))
                .hasMessage("jammed");
        assertThat(log).containsExactly("The door opens.", "The door shuts.");
    }

    @Test
    void anUnknownInterceptorIsRefused() {
        assertThatThrownBy(() -> new DrillRunner("drill chain vault \"knight\" \"moat\""))
                .hasMessageContaining("a door, a clerk or a guard");
    }
}
