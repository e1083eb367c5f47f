package patternkeep.learn.examples.nullobject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.learn.examples.DrillRunner;

class NullObjectDrillsTest {
    @Test
    void aLockedModeFiresNothingThenOrLater() {
        DrillRunner pulls = new DrillRunner(
                "spawn player hero",
                "equip hero shotgun",
                "drill nullobject pull 3",
                "print hero.shots",
                "levelup hero",
                "drill nullobject pull 2",
                "print hero.shots");

        assertThat(pulls.printedLines()).containsExactly("0", "4");
    }

    @ParameterizedTest
    @CsvSource({"1 9999 0 100, 150", "0 0 0 0, 0", "1 100 0 100, 100", "1 9999 1 100, 151", "1 9999 0, 0"})
    void eachSocketHasItsOwnHarmlessAnswer(String runes, String damage) {
        DrillRunner swing = new DrillRunner("spawn bot dummy health=200", "drill nullobject swing dummy 150 " + runes);

        assertThat(swing.value("200 - dummy.health")).isEqualTo(damage);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1 1 1 1 1", "7 1 -1 1 1", "7 1 1 1 1 1"})
    void aSwordRefusesNegativeNumbersAndAFifthRune(String arguments) {
        assertThatThrownBy(() -> new DrillRunner("spawn bot dummy", "drill nullobject swing dummy " + arguments))
                .hasMessageContaining("up to 4 runes");
    }

    @Test
    void aNullObjectHidesAMisspeltName() {
        assertThat(new DrillRunner("drill nullobject bounty \"Rowen\" 80 true").printedLines())
                .containsExactly("Paid 80 to Rowen. Rowan has 0.");
    }

    @Test
    void aRefusalShowsAMisspeltName() {
        DrillRunner pay = new DrillRunner(
                "drill nullobject bounty \"Rowen\" 80 false", "drill nullobject bounty \"Rowan\" 80 false");

        assertThat(pay.printedLines())
                .containsExactly("Refused: nobody has the name Rowen.", "Paid 80 to Rowan. Rowan has 80.");
    }
}
