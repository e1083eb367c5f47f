package patternkeep.school.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.school.Drilled;

class TrialTest {
    private static Drilled play(String level, int yours, int theirs) {
        return fight(yours, theirs, "drill template play \"" + level + "\" hero grub");
    }

    private static Drilled fight(int yours, int theirs, String drill) {
        return new Drilled("spawn player hero health=" + yours, "spawn goblin grub x=2 health=" + theirs, drill);
    }

    private static Drilled trial(String cards) {
        return fight(45, 40, "drill template trial hero grub " + cards);
    }

    @Test
    void theObviousDuelPaysOnlyTheLiving() {
        assertThat(play("duel", 100, 30).said()).endsWith("You won, with 55 health and 50 points.");
        assertThat(play("duel", 45, 30).said()).endsWith("You lost, with 0 health.");
    }

    @Test
    void theCopiedSiegePaysACorpse() {
        assertThat(play("siege", 40, 90).said()).endsWith("You won, with 0 health and 80 points.");
    }

    @Test
    void aSubclassInheritsTheCheckForDeathAndItsPlace() {
        assertThat(play("holdout", 40, 90).said()).endsWith("You lost, with 0 health.");
        assertThat(play("holdout", 46, 90).said()).endsWith("You won, with 1 health and 80 points.");
    }

    @Test
    void theHookBetweenRoundsDoesNotRunAfterTheLast() {
        assertThat(play("healer", 40, 90).said()).endsWith("You won, with 5 health and 80 points.");
    }

    @Test
    void aHookLeftAloneDoesNothing() {
        assertThat(fight(100, 30, "drill template trial hero grub").said()).endsWith("You won, with 55 health.");
    }

    @Test
    void theTemplateAndNotTheCardsDecidesTheOrder() {
        assertThat(trial("\"reward feast\" \"carryOn shield\"").said())
                .isEqualTo(trial("\"carryOn shield\" \"reward feast\"").said())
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
        Drilled fight = fight(100, 90, "drill template referee hero grub");

        assertThat(fight.value("won and grub.health == 60")).isEqualTo("true");
    }

    @Test
    void lambdasPlayTheSameDuel() {
        assertThat(play("lambdas", 100, 30).said()).endsWith("You won, with 55 health.");
        assertThat(play("lambdas", 45, 30).said()).endsWith("You lost, with 0 health.");
    }

    @Test
    void theRealCourseRewardsOnceHoweverOftenItAdvances() {
        Drilled quest = new Drilled("spawn player hero health=70", "drill template exit 0", "drill template quest 5");

        assertThat(quest.value("hero.points")).isEqualTo("70");
    }

    @Test
    void theRealCourseSetsUpBeforeItPlays() {
        assertThat(new Drilled("drill template shortest-quest").said())
                .containsExactly("Tick 1: won, with 100 points.", "Tick 2: won, with 100 points.");
    }

    @Test
    void whatCannotBePlayedIsRefusedInWords() {
        assertThatThrownBy(() -> play("duel", 9000, 9000)).hasMessageContaining("not decided");
        assertThatThrownBy(() -> play("picnic", 1, 1)).hasMessageContaining("the levels are");
        assertThatThrownBy(() -> trial("\"\"")).hasMessageContaining("a card is");
        assertThatThrownBy(() -> new Drilled("drill template quest 1")).hasMessageContaining("needs a player");
        assertThatThrownBy(() -> new Drilled("drill template quest 9000")).hasMessageContaining("1 to 30");
    }
}
