package patternkeep.learn.examples.decorator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.learn.examples.DrillRunner;
import patternkeep.rules.damage.Health;

class DecoratorDrillsTest {
    private static DrillRunner duel(String arguments) {
        return new DrillRunner(
                "spawn player hero", "spawn goblin grub x=2 health=60", "drill decorator duel hero grub " + arguments);
    }

    @ParameterizedTest
    @CsvSource({"false false, 20", "true false, 1", "false true, 40", "true true, 40"})
    void aSubclassHasOnlyOneEffectSoTheCurseEndsThePowerPlay(String effects, String cost) {
        DrillRunner blow = new DrillRunner("spawn player hero", "drill decorator subclass hero 20 " + effects);

        assertThat(blow.value("100 - hero.health")).isEqualTo(cost);
    }

    @Test
    void wrappersHaveBothEffects() {
        Health health = new Health(100);

        new DoubleDamageDecorator(LambdaDecorator.powered(health)).absorb(20);

        assertThat(health.points()).isEqualTo(99);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 20})
    void theLambdaAgreesWithTheRealPowerPlay(int damage) {
        Health health = new Health(100);
        DrillRunner real = new DrillRunner("spawn player hero", "powerplay hero 30", "hit hero " + damage);

        LambdaDecorator.powered(health).absorb(damage);

        assertThat(real.value("hero.health")).isEqualTo(Integer.toString(health.points()));
    }

    @Test
    void theDamageStaysWhenThePowerPlayLeaves() {
        DrillRunner fight = new DrillRunner(
                "spawn player hero",
                "hit hero 8",
                "hit hero 4",
                "print hero.health",
                "powerplay hero 30",
                "hit hero 8",
                "hit hero 20",
                "print hero.health",
                "tick 30 * 60",
                "hit hero 8",
                "hit hero 20",
                "print hero.health");

        assertThat(fight.printedLines()).containsExactly("88", "86", "58");
    }

    @Test
    void aBotKeepsShieldsAddedBeforeAndDuringItsPowerPlay() {
        DrillRunner fight = new DrillRunner(
                "spawn bot dummy",
                "shield dummy 50",
                "powerplay dummy 1",
                "shield dummy 30",
                "hit dummy 40",
                "print dummy.health",
                "tick 60",
                "hit dummy 40",
                "print dummy.health");

        assertThat(fight.printedLines()).containsExactly("99", "85");
    }

    @Test
    void theOrderOfWrappersMatters() {
        assertThat(duel("1 20 \"mail\" \"cloak\"").value("hero.health")).isEqualTo("98");
        assertThat(duel("1 20 \"cloak\" \"mail\"").value("hero.health")).isEqualTo("94");
    }

    @Test
    void thornsReturnWhatReachesThem() {
        assertThat(duel("1 10 \"thorns\" \"curse\"").value("grub.health")).isEqualTo("40");
        assertThat(duel("1 10 \"curse\" \"thorns\"").value("grub.health")).isEqualTo("50");
    }

    @Test
    void aDecoratorPassesTheCallInWhereALinkMayAnswerIt() {
        assertThat(duel("1 6 \"mail\"").value("reached")).isEqualTo("1");
        assertThat(duel("1 6 \"parry\"").value("reached")).isEqualTo("0");
        assertThat(duel("1 9 \"parry\"").value("hero.health")).isEqualTo("91");
    }

    @Test
    void aDuelRefusesBadArguments() {
        assertThatThrownBy(() -> duel("1 -5 \"mail\"")).hasMessageContaining("negative");
        assertThatThrownBy(() -> duel("1 5 \"hat\"")).hasMessageContaining("choose curse");
        assertThatThrownBy(() -> duel("1 5" + " \"curse\"".repeat(9))).hasMessageContaining("room for 8");
    }
}
