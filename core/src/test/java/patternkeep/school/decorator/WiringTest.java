package patternkeep.school.decorator;

import static org.assertj.core.api.Assertions.assertThat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.rules.damage.Health;
import patternkeep.school.Drilled;

class WiringTest {
    @ParameterizedTest
    @ValueSource(strings = {"easy", "normal", "hard"})
    void aTrapThatBuildsItsOwnWrappersIgnoresTheDifficulty(String difficulty) {
        Drilled step = new Drilled("spawn player hero", "drill decorator welded-trap hero \"" + difficulty + "\"");

        assertThat(step.value("100 - hero.health")).isEqualTo("12");
    }

    @ParameterizedTest
    @CsvSource({"easy, 2", "normal, 12", "hard, 32"})
    void aTrapUsesTheWrappersThatItIsHanded(String difficulty, String cost) {
        Drilled step = new Drilled("spawn player hero", "drill decorator trap hero \"" + difficulty + "\"");

        assertThat(step.value("100 - hero.health")).isEqualTo(cost);
    }

    @Test
    void anInjectedTrapNeedsNoGame() {
        Health health = new Health(100);

        new Trap(health).spring(20);

        assertThat(health.points()).isEqualTo(80);
    }
}
