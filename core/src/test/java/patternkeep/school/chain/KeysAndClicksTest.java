package patternkeep.school.chain;

import static org.assertj.core.api.Assertions.assertThat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.school.Drilled;

class KeysAndClicksTest {
    @ParameterizedTest
    @CsvSource({"true true, console, standing", "false true, menu, standing", "false false, game, jumping"})
    void onlyTheTopOpenLayerTakesAKey(String open, String taker, String stance) {
        Drilled press = new Drilled("spawn player hero", "drill chain space " + open, "tick 5");

        assertThat(press.said()).singleElement().asString().startsWith("The " + taker + " takes");
        assertThat(press.value("hero.stance")).isEqualTo(stance);
    }

    @Test
    void aClickIsCapturedInwardsAndBubblesOutwards() {
        assertThat(new Drilled("drill chain click \"nowhere\"").said())
                .containsExactly(
                        "capture: backdrop",
                        "capture: shelf",
                        "capture: button",
                        "bubble: button buys a shield",
                        "bubble: shelf",
                        "bubble: backdrop closes the shop");
    }

    @Test
    void aStoppedBubbleNeverReachesTheParents() {
        Drilled click = new Drilled("drill chain click \"button\"");

        assertThat(click.said()).endsWith("bubble: button buys a shield");
        assertThat(click.value("bought and open")).isEqualTo("true");
    }

    @Test
    void aStoppedCaptureNeverReachesTheChildren() {
        Drilled click = new Drilled("drill chain click \"shelf\"");

        assertThat(click.said()).hasSize(2);
        assertThat(click.value("open and not bought")).isEqualTo("true");
    }
}
