package patternkeep.learn.examples.decorator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.learn.examples.DrillRunner;
import patternkeep.rules.damage.Health;

class TrapInjectionTest {
    @ParameterizedTest
    @ValueSource(strings = {"easy", "normal", "hard"})
    void aTrapThatBuildsItsOwnWrappersIgnoresTheDifficulty(String difficulty) {
        DrillRunner step =
                new DrillRunner("spawn player hero", "drill decorator welded-trap hero \"" + difficulty + "\"");

        assertThat(step.value("100 - hero.health")).isEqualTo("12");
    }

    @ParameterizedTest
    @CsvSource({"easy, 2", "normal, 12", "hard, 32"})
    void aTrapUsesTheWrappersThatItIsHanded(String difficulty, String cost) {
        DrillRunner step = new DrillRunner("spawn player hero", "drill decorator trap hero \"" + difficulty + "\"");

        assertThat(step.value("100 - hero.health")).isEqualTo(cost);
    }

    @Test
    void anInjectedTrapNeedsNoGame() {
        Health health = new Health(100);

        new InjectedTrap(health).spring(20);

        assertThat(health.points()).isEqualTo(80);
    }
}
