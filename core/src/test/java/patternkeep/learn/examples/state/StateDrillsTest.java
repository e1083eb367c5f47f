package patternkeep.learn.examples.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import patternkeep.learn.examples.DrillRunner;

class StateDrillsTest {
    private static final String HERO = "spawn player hero";
    /** The keys that lead from standing to each stance. */
    private static final Map<StanceName, String> ROUTES = Map.of(
            StanceName.STANDING,
            "",
            StanceName.DUCKING,
            "\"duck\"",
            StanceName.JUMPING,
            "\"jump\"",
            StanceName.DIVING,
            "\"jump\" \"dive\"");

    @Test
    void twoFlagsRefuseAJumpFromTheAirOrFromADuck() {
        assertThat(drilled("flags hero \"jump\" \"jump\" \"land\" \"duck\" \"jump\"")
                        .printedLines())
                .containsExactly(
                        "On the floor, you press jump: you jump.",
                        "In the air, you press jump: refused.",
                        "On the floor, you press duck: you duck.",
                        "On the floor, you press jump: refused.");
    }

    @Test
    void theThirdFlagAllowsAJumpInMidAir() {
        assertThat(drilled("flags hero \"jump\" \"dive\" \"jump\"").printedLines())
                .endsWith("In the air, you press jump: you jump.");
    }

    @Test
    void theTableTheSwitchAndTheRealStancesAgreeOnEveryKeyInEveryStance() {
        for (StanceName pose : StanceName.values()) {
            for (StanceInputKey key : StanceInputKey.values()) {
                String next = SwitchStateMachine.next(pose, key).id();

                assertThat(drilled("table hero " + ROUTES.get(pose) + " \"" + key.id() + "\"")
                                .printedLines())
                        .endsWith("Key: " + key.id() + ". Table: " + next + ". Objects: " + next + ".");
            }
        }
    }

    @Test
    void eachDiveTiresOnceHoweverOftenTheKeyIsPressed() {
        for (int rounds = 2; rounds <= 4; rounds++) {
            assertThat(drilled("mash hero " + rounds + " 4").value("hero.fatigue"))
                    .isEqualTo(Integer.toString(2 * rounds));
        }
    }

    @Test
    void theWaryStateTellsOneStepFromTwo() {
        DrillRunner gate =
                gatehouse("asleep step wary", "wary step firing", "wary quiet asleep", "firing quiet asleep");

        assertThat(gate.value("hero.health")).isEqualTo("100");
        assertThat(gate.value("grub.alive")).isEqualTo("false");
    }

    @Test
    void aTrapWithoutMemoryShootsEveryone() {
        assertThat(gatehouse("asleep step firing", "firing quiet asleep").value("hero.health"))
                .isEqualTo("55");
    }

    @Test
    void badArgumentsAreRefusedWithAReason() {
        assertThatThrownBy(() -> gatehouse("asleep step wary", "asleep step firing"))
                .hasMessageContaining("Asleep cannot have two transitions for step");
        assertThatThrownBy(() -> gatehouse("")).hasMessageContaining("a transition is");
        assertThatThrownBy(() -> gatehouse("asleep step cross")).hasMessageContaining("a state is");
        assertThatThrownBy(() -> drilled("flags hero \"fly\"")).hasMessageContaining("a key is");
        assertThatThrownBy(() -> drilled("mash hero 10000 1")).hasMessageContaining("from 0 to 5");
    }

    @Test
    void gatesWithTheirOwnOpenStateEachStayOpenForThreeTicks() {
        assertThat(drilled("gates").printedLines())
                .containsExactly(
                        "Tick 1: north open, south closed.",
                        "Tick 2: north open, south open.",
                        "Tick 3: north open, south open.",
                        "Tick 4: north closed, south open.",
                        "Tick 5: north closed, south closed.");
    }

    @Test
    void gatesThatShareACounterCloseEarly() {
        assertThat(drilled("shared-counter").printedLines())
                .endsWith("Tick 2: north open, south open.", "Tick 3: north closed, south closed.");
    }

    @Test
    void theStanceDecidesWhatDiveDoes() {
        assertThat(drilled("keys hero \"jump\" \"dive\"").printedLines()).endsWith("After dive, you are diving.");
        assertThat(drilled("keys hero \"duck\" \"dive\"").printedLines()).endsWith("After dive, you are ducking.");
    }

    private static DrillRunner gatehouse(String... transitions) {
        return drilled("gatehouse hero grub \"" + String.join("\" \"", transitions) + "\"");
    }

    private static DrillRunner drilled(String drill) {
        return new DrillRunner(HERO, "spawn goblin grub x=11", "tick", "drill state " + drill);
    }
}
