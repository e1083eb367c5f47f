package patternkeep.learn.examples.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.learn.examples.DrillRunner;

class TemplateMethodDrillsTest {
    private static DrillRunner play(String level, int yours, int theirs) {
        return fight(yours, theirs, "drill template play \"" + level + "\" hero grub");
    }

    private static DrillRunner fight(int yours, int theirs, String drill) {
        return new DrillRunner("spawn player hero health=" + yours, "spawn goblin grub x=2 health=" + theirs, drill);
    }

    private static DrillRunner trial(String cards) {
        return fight(45, 40, "drill template trial hero grub " + cards);
    }

    @Test
    void theHandWrittenDuelPaysOnlyALivingHero() {
        assertThat(play("duel", 100, 30).printedLines()).endsWith("You won, with 55 health and 50 points.");
        assertThat(play("duel", 45, 30).printedLines()).endsWith("You lost, with 0 health.");
    }

    @Test
    void theCopiedSiegePaysADeadHero() {
        assertThat(play("siege", 40, 90).printedLines()).endsWith("You won, with 0 health and 80 points.");
    }

    @Test
    void aSubclassInheritsTheCheckForDeathAndItsPlace() {
        assertThat(play("holdout", 40, 90).printedLines()).endsWith("You lost, with 0 health.");
        assertThat(play("holdout", 46, 90).printedLines()).endsWith("You won, with 1 health and 80 points.");
    }

    @Test
    void theHookBetweenRoundsDoesNotRunAfterTheLast() {
        assertThat(play("healer", 40, 90).printedLines()).endsWith("You won, with 5 health and 80 points.");
    }

    @Test
    void aHookLeftAloneDoesNothing() {
        assertThat(fight(100, 30, "drill template trial hero grub").printedLines())
                .endsWith("You won, with 55 health.");
    }

    @Test
    void theTemplateAndNotTheCardsDecidesTheOrder() {
        assertThat(trial("\"reward feast\" \"carryOn shield\"").printedLines())
                .isEqualTo(trial("\"carryOn shield\" \"reward feast\"").printedLines())
                .endsWith("You won, with 42 health.");
    }

    @Test
    void noOtherCardKeepsYouAliveUntilTheReward() {
        assertThat(List.of("setUp feast", "setUp shield", "setUp bomb", "carryOn sip"))
                .map(card -> trial("\"reward feast\" \"" + card + "\"").value("won or hero.alive"))
                .containsOnly("false");
    }

    @Test
    void aStepIsOverriddenOnlyOnce() {
        assertThatThrownBy(() -> trial("\"setUp feast\" \"setUp bomb\"")).hasMessageContaining("only once");
    }

    @Test
    void aStrategyCanChangeTheGoalInMidFight() {
        DrillRunner fight = fight(100, 90, "drill template referee hero grub");

        assertThat(fight.value("won and grub.health == 60")).isEqualTo("true");
    }

    @Test
    void lambdasPlayTheSameDuel() {
        assertThat(play("lambdas", 100, 30).printedLines()).endsWith("You won, with 55 health.");
        assertThat(play("lambdas", 45, 30).printedLines()).endsWith("You lost, with 0 health.");
    }

    @Test
    void theRealLevelRewardsOnceHoweverOftenItAdvances() {
        DrillRunner mapRunner =
                new DrillRunner("spawn player hero health=70", "drill template exit 0", "drill template quest 5");

        assertThat(mapRunner.value("hero.points")).isEqualTo("70");
    }

    @Test
    void theRealLevelSetsUpBeforeItPlays() {
        assertThat(new DrillRunner("drill template shortest-quest").printedLines())
                .containsExactly("Tick 1: won, with 100 points.", "Tick 2: won, with 100 points.");
    }

    @Test
    void aBadArgumentIsRefusedWithAReason() {
        assertThatThrownBy(() -> play("duel", 9000, 9000)).hasMessageContaining("not decided");
        assertThatThrownBy(() -> play("picnic", 1, 1)).hasMessageContaining("the levels are");
        assertThatThrownBy(() -> trial("\"\"")).hasMessageContaining("a card is");
        assertThatThrownBy(() -> new DrillRunner("drill template quest 1")).hasMessageContaining("needs a player");
        assertThatThrownBy(() -> new DrillRunner("drill template quest 9000")).hasMessageContaining("1 to 30");
    }
}
