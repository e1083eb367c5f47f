package patternkeep.learn.examples.nullobject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import patternkeep.learn.examples.DrillRunner;

class NullObjectProxyTest {
    interface Inventory {
        long weight();

        boolean isFull();

        String owner();

        List<String> items();

        Optional<String> heaviest();

        Inventory pocket();

        StringBuilder notes();
    }

    private final Inventory none = NullObjectProxy.of(Inventory.class);

    @Test
    void eachMethodReturnsAnEmptyValue() {
        assertThat(none.weight()).isZero();
        assertThat(none.isFull()).isFalse();
        assertThat(none.owner()).isEmpty();
        assertThat(none.items()).isEmpty();
        assertThat(none.heaviest()).isEmpty();
        assertThat(none.pocket().items()).isEmpty();
    }

    @Test
    void aClassWithNoEmptyValueIsReportedAndNeverNull() {
        assertThatThrownBy(none::notes).hasMessage("there is no empty value for StringBuilder");
    }

    @Test
    void itIsEqualOnlyToItself() {
        Set<Inventory> set = new HashSet<>(List.of(none, none, NullObjectProxy.of(Inventory.class)));

        assertThat(set).hasSize(2).contains(none);
    }

    @Test
    void zeroIsTheWrongValueForARune() {
        assertThat(new DrillRunner("drill nullobject proxy 7").printedLines())
                .containsExactly("Proxy horn: no sound, and the gate opens.", "Proxy runes: a hit of 7 does 0 damage.");
    }
}
