package patternkeep.learn.examples.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import patternkeep.learn.examples.DrillRunner;

class StrategyDrillsTest {
    private static final String HERO = "spawn player hero";
    private static final String GOBLIN = "spawn goblin grub x=6";
    private static final String SHOOT = "tap mouse-left";

    @Test
    void aChargerComesAndAStrollerStays() {
        DrillRunner drill =
                new DrillRunner(HERO, GOBLIN, "spawn goblin snag x=8", "drill strategy subclasses hero grub snag");

        assertThat(drill.value("snag.x < 2 and grub.x > 5")).isEqualTo("true");
    }

    @Test
    void aSubclassCannotChangeItsBehaviourWhenShot() {
        DrillRunner drill = new DrillRunner(HERO, GOBLIN, SHOOT, "drill strategy subclasses hero grub");

        assertThat(drill.value("grub.health < 30 and grub.x > 4")).isEqualTo("true");
    }

    @Test
    void aRealPatrolThatIsShotSwapsToChaseAndKeepsItsWounds() {
        DrillRunner drill = new DrillRunner(HERO, GOBLIN, "behave grub patrol", SHOOT, "tick 120");

        assertThat(drill.value("grub.health == 24 and grub.x < 2")).isEqualTo("true");
    }

    @Test
    void oneGoblinTakesThreeBehavioursInTurn() {
        DrillRunner drill = new DrillRunner(
                HERO,
                "spawn goblin grub x=7",
                "behave grub patrol",
                "tick 40",
                "print grub.x > 8",
                "behave grub chase",
                "tick 65",
                "print grub.x < 4",
                "behave grub keep-distance",
                "tick 50",
                "print grub.x > 5");

        assertThat(drill.printedLines()).containsExactly("true", "true", "true");
    }

    @Test
    void onlyTheGoblinsThatStillHoldChaseComeRunning() {
        assertThat(new DrillRunner(HERO, "drill strategy muster 5 3", "drill strategy march 2").value("runners"))
                .isEqualTo("3");
        assertThat(new DrillRunner(HERO, "drill strategy muster 3 2", "drill strategy march 1").value("runners"))
                .isEqualTo("2");
    }

    @Test
    void eachLambdaPicksAnotherTarget() {
        DrillRunner drill =
                new DrillRunner(HERO, GOBLIN, "spawn archer yew x=7", "spawn shaman mog x=9", "drill strategy sling");

        assertThat(drill.printedLines())
                .containsExactly(
                        "The nearest is the goblin.", "The weakest is the archer.", "The most valuable is the shaman.");
    }

    @Test
    void aStanceReplacesItselfButABehaviourNeverDoes() {
        DrillRunner drill = new DrillRunner(
                HERO,
                "spawn goblin grub x=3",
                "behave grub keep-distance",
                "tap space",
                "print hero.stance",
                "tick 120",
                "print hero.stance",
                "move hero 4 0",
                "tick 60");

        assertThat(drill.printedLines()).containsExactly("jumping", "standing");
        assertThat(drill.value("grub.x > 9")).isEqualTo("true");
    }

    @Test
    void onlyOneOrderOfBehavioursIsHarmless() {
        List<String> tactics = List.of("still", "patrol", "chase", "keep-distance");
        List<List<String>> harmless = new ArrayList<>();
        for (String goblin : tactics) {
            for (String archer : tactics) {
                tactics.stream()
                        .map(shaman -> List.of(goblin, archer, shaman))
                        .filter(hand -> Set.copyOf(hand).size() == hand.size() && isHarmless(hand))
                        .forEach(harmless::add);
            }
        }

        assertThat(harmless).containsExactly(List.of("keep-distance", "still", "patrol"));
    }

    @Test
    void badArgumentsAreRefusedWithAReason() {
        assertThatThrownBy(() -> new DrillRunner("drill strategy muster 10000 0"))
                .hasMessageContaining("from 0 to 5");
        assertThatThrownBy(() -> new DrillRunner("drill strategy sling")).hasMessageContaining("needs an enemy");
        assertThatThrownBy(() -> new DrillRunner(GOBLIN, "drill strategy deal \"flee\""))
                .hasMessageContaining("the behaviours are");
    }

    @Test
    void onlyTheSwappableTowerChangesItsTarget() {
        assertThat(new DrillRunner(HERO, GOBLIN, "spawn archer yew x=7 health=5", "drill strategy towers")
                        .printedLines())
                .startsWith("Fixed: goblin. Swappable: goblin.")
                .endsWith("Fixed: goblin. Swappable: archer.");
        assertThatThrownBy(() -> new DrillRunner("drill strategy towers")).hasMessageContaining("needs an enemy");
    }

    @Test
    void aNewStrategyAffectsOnlyItsOwnTower() {
        String archer = "spawn archer yew x=7";
        assertThat(new DrillRunner(GOBLIN, archer, "drill strategy two-towers \"north\"").printedLines())
                .containsExactly("The north tower chooses the archer.");
        assertThat(new DrillRunner(GOBLIN, archer, "drill strategy two-towers \"south\"").printedLines())
                .containsExactly("The north tower chooses the goblin.");
        assertThatThrownBy(() -> new DrillRunner(GOBLIN, "drill strategy two-towers \"east\""))
                .hasMessageContaining("north or south");
    }

    private static boolean isHarmless(List<String> hand) {
        String deal = "drill strategy deal \"" + String.join("\" \"", hand) + "\"";
        DrillRunner drill = new DrillRunner(
                HERO, "spawn goblin grub x=3", "spawn archer yew x=-4", "spawn shaman mog x=7", deal, "tick 150");
        return drill.value("hero.health").equals("100");
    }
}
