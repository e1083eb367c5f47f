package patternkeep.learn.examples.chain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.learn.examples.DrillRunner;

class KeysAndClicksTest {
    @ParameterizedTest
    @CsvSource({"true true, console, standing", "false true, menu, standing", "false false, game, jumping"})
    void onlyTheTopOpenLayerTakesAKey(String open, String taker, String stance) {
        DrillRunner press = new DrillRunner("spawn player hero", "drill chain space " + open, "tick 5");

        assertThat(press.printedLines()).singleElement().asString().startsWith("The " + taker + " takes");
        assertThat(press.value("hero.stance")).isEqualTo(stance);
    }

    @Test
    void aClickIsCapturedInwardsAndBubblesOutwards() {
        assertThat(new DrillRunner("drill chain click \"nowhere\"").printedLines())
                .containsExactly(
                        "capture: background",
                        "capture: shelf",
                        "capture: button",
                        "bubble: button buys a shield",
                        "bubble: shelf",
                        "bubble: background closes the shop");
    }

    @Test
    void aStoppedBubbleNeverReachesTheParents() {
        DrillRunner click = new DrillRunner("drill chain click \"button\"");

        assertThat(click.printedLines()).endsWith("bubble: button buys a shield");
        assertThat(click.value("bought and open")).isEqualTo("true");
    }

    @Test
    void aStoppedCaptureNeverReachesTheChildren() {
        DrillRunner click = new DrillRunner("drill chain click \"shelf\"");

        assertThat(click.printedLines()).hasSize(2);
        assertThat(click.value("open and not bought")).isEqualTo("true");
    }
}
