package patternkeep.school.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import patternkeep.school.Drilled;

class GateAndVaultTest {
    private final List<String> log = new ArrayList<>();

    @Test
    void anInspectionCanStopAtTheFirstFault() {
        Drilled trips = new Drilled(
                "drill chain first-fault \"turnip\" 0 true",
                "drill chain first-fault \"ember\" 4 true",
                "drill chain first-fault \"ember\" 5 true",
                "drill chain first-fault \"ember\" 5 false");

        assertThat(trips.said())
                .containsExactly(
                        "Turned away: wrong password.",
                        "Turned away: cannot pay the toll.",
                        "Turned away: carries a spear.",
                        "Welcome to the keep.");
    }

    @Test
    void anInspectionCanGatherEveryFault() {
        Drilled trips =
                new Drilled("drill chain all-faults \"turnip\" 0 true", "drill chain all-faults \"ember\" 5 false");

        assertThat(trips.said())
                .containsExactly(
                        "Turned away: wrong password; cannot pay the toll; carries a spear.", "Welcome to the keep.");
    }

    @Test
    void interceptorsFinishInReverseOrder() {
        assertThat(new Vault(log::add, List.of("clerk", "door")).visit("knight"))
                .isEqualTo(10);
        assertThat(log)
                .containsExactly(
                        "The clerk signs the knight in.",
                        "The door opens.",
                        "The chest pays the knight 10 gold.",
                        "The door shuts.",
                        "The clerk signs the knight out, with 10 gold.");
    }

    @Test
    void aShortCircuitSkipsLaterLinksAndLetsEarlierOnesFinish() {
        assertThat(new Vault(log::add, List.of("clerk", "guard", "door")).visit("thief"))
                .isZero();
        assertThat(log)
                .containsExactly(
                        "The clerk signs the thief in.",
                        "The guard turns the thief away.",
                        "The clerk signs the thief out, with 0 gold.");
    }

    @Test
    void theDoorShutsEvenIfALaterLinkThrows() {
        IntSupplier jammed = () -> {
            throw new IllegalStateException("jammed");
        };

        assertThatThrownBy(() -> new Door(log::add).intercept("knight", jammed)).hasMessage("jammed");
        assertThat(log).containsExactly("The door opens.", "The door shuts.");
    }

    @Test
    void anUnknownInterceptorIsRefused() {
        assertThatThrownBy(() -> new Drilled("drill chain vault \"knight\" \"moat\""))
                .hasMessageContaining("a door, a clerk or a guard");
    }
}
