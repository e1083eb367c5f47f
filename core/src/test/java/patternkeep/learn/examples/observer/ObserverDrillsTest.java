package patternkeep.learn.examples.observer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import patternkeep.learn.examples.DrillRunner;

class ObserverDrillsTest {
    private static final String HERO = "spawn player hero";

    @Test
    void theHardCodedWalkerSetsOffTheCryptsDartInTheShrine() {
        DrillRunner shrine = new DrillRunner("spawn player hero health=10", "drill observer boots hero \"shrine\"");

        assertThat(shrine.value("hero.alive")).isEqualTo("false");
    }

    @Test
    void everyObserverHearsEveryStepEvenAfterItHasClicked() {
        DrillRunner walk = new DrillRunner(HERO, "drill observer plates hero 3 7");

        assertThat(walk.value("calls")).isEqualTo("21");
        assertThat(walk.value("clicks")).isEqualTo("3");
    }

    @Test
    void thePushedLightAndThePullingSoundEachFireOnce() {
        String tell = "say \"{world.flickers} {world.sounds}\"";
        DrillRunner walk = new DrillRunner(
                HERO,
                "watch hero light",
                "watch hero sound",
                "move hero 2 0",
                "move hero 3 0",
                tell,
                "move hero 7 0",
                tell,
                "move hero 0 3",
                tell,
                "move hero 1 1",
                tell);

        assertThat(walk.printedLines()).containsExactly("0 0", "1 0", "1 1", "1 1");
    }

    @Test
    void pushGivesTheValueAtTheEventAndPullTheCurrentOne() {
        assertThat(new DrillRunner(HERO, "drill observer witnesses hero").printedLines())
                .endsWith("The log (push): 70 health.", "The healer (pull): 60 health.");
    }

    @Test
    void aListenerThatNeverLeavesFiresOnEveryLaterVisit() {
        assertThat(new DrillRunner(HERO, "drill observer visits hero 3 false").printedLines())
                .containsExactly("Visit 1: you lose 10.", "Visit 2: you lose 20.", "Visit 3: you lose 30.");
    }

    @Test
    void aClosedSubscriptionHearsNoMore() {
        assertThat(new DrillRunner(HERO, "drill observer visits hero 3 true").value("hero.health"))
                .isEqualTo("70");
    }

    @Test
    void leavingDuringANotificationSkipsNobody() {
        assertThat(new DrillRunner(HERO, "drill observer tripwire hero").printedLines())
                .hasSize(3)
                .containsOnly("The bell rings. You have 90 health.");
    }

    @Test
    void bothViewsFollowTheModelAndARefusedOrderTellsNeither() {
        assertThat(new DrillRunner("drill observer shop 30 71").printedLines())
                .containsExactly(
                        "You want to pay 30 gold.",
                        "  Number: 70 gold",
                        "  Coins: ooooooo",
                        "You want to pay 71 gold.",
                        "You do not have enough gold.");
    }

    @Test
    void aMethodReferenceIsAnObserver() {
        assertThat(LambdaObserver.hearOneOfTwo()).containsExactly("dusk");
    }

    @Test
    void observersHearInTheOrderInWhichTheyCame() {
        assertThat(wired(100, "\"ward\" \"dart\"").value("hero.health")).isEqualTo("80");
        assertThat(wired(100, "\"dart\" \"ward\"").value("hero.health")).isEqualTo("75");
    }

    @Test
    void trapsThatTriggerEachOtherRunOutOfDarts() {
        assertThat(wired(1_000_000, "\"dart\" \"bell\" \"echo\"").value("1000000 - hero.health"))
                .isEqualTo("120");
    }

    @Test
    void badArgumentsAreRefusedWithAReason() {
        assertThatThrownBy(() -> wired(100, "\"moat\"")).hasMessageContaining("no trap is called moat");
        assertThatThrownBy(() -> wired(100, "\"bell\" \"bell\"")).hasMessageContaining("only one bell");
        assertThatThrownBy(() -> new DrillRunner(HERO, "drill observer plates hero 10000 1"))
                .hasMessageContaining("from 0 to 12 plates");
        assertThatThrownBy(() -> new DrillRunner("drill observer shop (-1)"))
                .hasMessageContaining("cannot be negative");
    }

    private static DrillRunner wired(int health, String traps) {
        return new DrillRunner(
                HERO + " health=" + health, "spawn goblin grub x=9", "drill observer wire hero grub " + traps);
    }
}
