package patternkeep.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.rules.EffectCue;
import patternkeep.rules.PlayFixture;
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.commands.Command;

class InputHandlerTest {
    private final PlayFixture stage = PlayFixture.arena();
    private final InputHandler controls = stage.controls;

    private double heading() {
        return stage.hero().fighter().locomotion().heading();
    }

    @ParameterizedTest
    @CsvSource({
        "LEFT, a, left, pad-ls-left",
        "RIGHT, d, right, pad-ls-right",
        "JUMP, space, w, pad-a",
        "DUCK, s, down, pad-ls-down",
        "DIVE, left-shift, right-shift, pad-b",
        "PRIMARY, mouse-left, j, pad-rt",
        "SECONDARY, mouse-right, k, pad-lt"
    })
    void mouseKeyboardAndGamepadAreAllBoundByDefault(InputAction action, String usual, String keyboard, String pad) {
        assertThat(stage.bindings.inputsOf(action))
                .extracting(KeyOrButton::name)
                .containsExactly(usual, keyboard, pad);
    }

    @Test
    void anyInputCanBeBoundToAnyAction() {
        for (String name : KeyOrButton.NAMES) {
            for (InputAction action : InputAction.values()) {
                stage.bindings.bind(new KeyOrButton(name), action);
                assertThat(stage.bindings.actionOf(action.inputContext(), new KeyOrButton(name)))
                        .isEqualTo(action);
            }
        }
    }

    @Test
    void reboundInputDoesOnlyItsNewAction() {
        stage.bindings.bind(new KeyOrButton("mouse-left"), InputAction.JUMP);
        assertThat(stage.tap("mouse-left").stance()).isEqualTo("jumping");
        assertThat(stage.hero().trigger().launchedCount()).isZero();
    }

    @Test
    void unboundInputSendsACommandThatDoesNothing() {
        String before = stage.world().save().checksum();
        stage.press("f9").release("f9");
        List<Command> commands = controls.takeCommands();
        commands.forEach(stage.world()::execute);
        assertThat(commands).hasSize(2);
        assertThat(stage.world().save().checksum()).isEqualTo(before);
    }

    @Test
    void tapWithinOneFrameActsOnce() {
        stage.press("mouse-left").release("mouse-left").press("d").release("d").tick(60);
        assertThat(stage.hero().trigger().launchedCount()).isEqualTo(1);
        assertThat(stage.body().x()).isBetween(0.01, 0.1);
    }

    @Test
    void everyNotchOfTheWheelCounts() {
        stage.press("wheel-down")
                .release("wheel-down")
                .press("wheel-down")
                .release("wheel-down")
                .tick(10);
        assertThat(stage.count(EffectCue.SWITCH)).isEqualTo(2);
    }

    @Test
    void repeatedPressOfAHeldKeyIsIgnored() {
        assertThat(stage.press("f").tick(1).press("f").tick(1).count(EffectCue.SWAP))
                .isEqualTo(1);
    }

    @Test
    void actionEndsWithTheLastOfItsInputs() {
        stage.press("d").press("right").tick(1).release("d").tick(1);
        assertThat(heading()).isEqualTo(1);
        stage.release("right").tick(1);
        assertThat(heading()).isZero();
    }

    @Test
    void laterDirectionWinsUntilItIsReleased() {
        stage.press("d").tick(1).press("a").tick(1);
        assertThat(heading()).isEqualTo(-1);
        stage.release("a").tick(1);
        assertThat(heading()).isEqualTo(1);
    }

    @Test
    void keyReboundWhileHeldStillEndsItsOldAction() {
        stage.press("d").tick(1).bindings.bind(new KeyOrButton("d"), InputAction.JUMP);
        stage.release("d").tick(1);
        assertThat(heading()).isZero();
        assertThat(stage.stance()).isEqualTo("standing");
    }

    @Test
    void releaseAllEndsEverythingThatIsHeld() {
        stage.press("d").press("s").press("i").press("mouse-left").tick(1);
        controls.releaseAll();
        stage.tick(60);
        assertThat(heading()).isZero();
        assertThat(stage.stance()).isEqualTo("standing");
        assertThat(stage.hero().aimDegrees()).isZero();
        assertThat(stage.hero().trigger().launchedCount()).isEqualTo(1);
        stage.press("d").tick(1);
        assertThat(heading()).isEqualTo(1);
    }

    @Test
    void releaseAllLeavesNoWaitingPressStuckAndKeepsOtherCommands() {
        stage.press("d").release("d").press("d");
        controls.send(new AimAtCommand(30));
        controls.releaseAll();
        stage.tick(5);
        assertThat(heading()).isZero();
        assertThat(stage.hero().aimDegrees()).isEqualTo(30);
    }

    @Test
    void deadPlayerIgnoresCommands() {
        stage.hit(stage.hero(), 100);
        assertThat(stage.hold("d", 10).body().x()).isZero();
    }

    @Test
    void toggledDuckLastsUntilTheNextPress() {
        controls.setDuckToggles(true);
        assertThat(stage.tap("s").tick(10).stance()).isEqualTo("ducking");
        controls.setDuckToggles(true);
        assertThat(stage.press("down").tick(1).stance()).isEqualTo("standing");
        assertThat(stage.release("down").tick(1).stance()).isEqualTo("standing");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10})
    void jumpStandsUpFromAToggledDuck(int ticksDown) {
        controls.setDuckToggles(true);
        assertThat(stage.hold("s", ticksDown).tap("space").stance()).isEqualTo("jumping");
        assertThat(stage.tick(60).stance()).isEqualTo("standing");
        assertThat(stage.tap("s").stance()).isEqualTo("ducking");
    }

    @Test
    void releaseAllClearsAToggledDuck() {
        controls.setDuckToggles(true);
        stage.tap("s").controls.releaseAll();
        assertThat(stage.tick(1).stance()).isEqualTo("standing");
        assertThat(stage.tap("s").stance()).isEqualTo("ducking");
    }

    @Test
    void changingTheToggleSettingLeavesNobodyStuckDown() {
        stage.press("s").tick(1).controls.setDuckToggles(true);
        assertThat(stage.release("s").tap("s").stance()).isEqualTo("standing");
        stage.tap("s").controls.setDuckToggles(false);
        assertThat(stage.tick(1).stance()).isEqualTo("standing");
    }

    @Test
    void rebindingUpdatesTheCachedInputsOfAnAction() {
        KeyOrButton space = new KeyOrButton("space");
        assertThat(stage.bindings.inputsOf(InputAction.JUMP)).contains(space);
        stage.bindings.bind(space, InputAction.DUCK);
        assertThat(stage.bindings.inputsOf(InputAction.JUMP)).doesNotContain(space);
    }
}
