package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.input.InputHandler;
import patternkeep.input.KeyOrButton;
import patternkeep.rules.commands.AimAheadCommand;
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.commands.AssignModeCommand;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;
import patternkeep.rules.commands.LevelUpCommand;
import patternkeep.rules.commands.ReleaseAllCommand;
import patternkeep.rules.weapons.FireSlot;

/** The words of stored replays, and the inputs that are bound from the start. */
class CommandCodecTest {
    static Stream<Arguments> words() {
        return Stream.of(
                Arguments.of("jump", InputAction.JUMP.onPress()),
                Arguments.of("aim-left release", InputAction.AIM_LEFT.onRelease()),
                Arguments.of("none", InputAction.PAUSE.onPress()),
                Arguments.of("aim -45", new AimAtCommand(-45)),
                Arguments.of("aim-ahead", new AimAheadCommand()),
                Arguments.of("let-go", new ReleaseAllCommand()),
                Arguments.of("upgrade", new LevelUpCommand()),
                Arguments.of("assign wand primary nova", new AssignModeCommand("wand", FireSlot.PRIMARY, "nova")));
    }

    @ParameterizedTest
    @MethodSource("words")
    void aCommandAndItsWordsLeadToEachOther(String words, Command command) {
        assertThat(CommandCodec.encode(command)).isEqualTo(words);
        assertThat(CommandCodec.decode(words)).contains(command);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "aim",
                "aim 1000",
                "aim x",
                "run 5",
                "jump ",
                "assign wand primary blast",
                "assign wand third nova",
                "assign bow primary nova",
                "give wand primary nova",
                "object ",
                "object ?",
                "object BAA="
            })
    void otherWordsAreNoCommand(String words) {
        assertThat(CommandCodec.decode(words)).isEmpty();
    }

    @Test
    void aLambdaCannotBeRecorded() {
        assertThatThrownBy(() -> CommandCodec.encode(creature -> {}))
                .hasMessageStartingWith("a lambda cannot be saved");
    }

    @Test
    void everyActionCanBeDoneByKeyboardOrMouseAndByGamepad() {
        InputBindings bindings = InputBindings.defaults();

        assertThat(EnumSet.complementOf(EnumSet.of(InputAction.NONE))).allSatisfy(action -> {
            List<KeyOrButton> inputs = bindings.inputsOf(action);
            assertThat(inputs).allMatch(input -> bindings.actionOf(action.inputContext(), input) == action);
            if (action.inputContext() == InputContext.EDITOR && !action.isExerciseAction()) {
                // Nobody types Java with a gamepad.
                assertThat(inputs).anyMatch(input -> input.device() == KeyOrButton.Device.KEYBOARD);
                return;
            }
            assertThat(inputs)
                    .as("%s", action)
                    .filteredOn(input -> input.device() == KeyOrButton.Device.GAMEPAD)
                    .hasSize(1);
            assertThat(inputs).hasSizeBetween(2, 3);
        });
        assertThat(bindings.inputsOf(InputAction.NONE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"a, KEYBOARD", "mouse-left, MOUSE", "wheel-up, MOUSE", "pad-a, GAMEPAD"})
    void anInputKnowsItsDevice(String name, KeyOrButton.Device device) {
        assertThat(new KeyOrButton(name).device()).isEqualTo(device);
    }

    @ParameterizedTest
    @CsvSource({"JUMP, false", "NONE, false", "PAUSE, true", "MENU_UP, true"})
    void onlySomeActionsAreForTheScreens(InputAction action, boolean forTheScreens) {
        assertThat(action.isScreenAction()).isEqualTo(forTheScreens);
    }

    @Test
    void aCopyOfTheBindingsGoesItsOwnWay() {
        InputBindings original = InputBindings.defaults();
        InputBindings copy = original.copy();

        copy.bind(new KeyOrButton("w"), InputAction.DIVE);

        assertThat(copy.inputsOf(InputAction.JUMP))
                .extracting(KeyOrButton::name)
                .containsExactly("space", "pad-a");
        assertThat(original.actionOf(InputContext.PLAY, new KeyOrButton("w"))).isEqualTo(InputAction.JUMP);
    }

    @Test
    void aCopyOfTheControlsHoldsAndAwaitsTheSame() {
        InputHandler original = PlayFixture.arena().press("d").controls;
        InputHandler copy = original.copy();

        copy.release(new KeyOrButton("d"));

        assertThat(List.of(copy.takeCommands(), copy.takeCommands()))
                .containsExactly(List.of(InputAction.RIGHT.onPress()), List.of(InputAction.RIGHT.onRelease()));
        assertThat(List.of(original.takeCommands(), original.takeCommands()))
                .containsExactly(List.of(InputAction.RIGHT.onPress()), List.of());
    }

    @Test
    void lettingGoReleasesTheJumpTheDuckAndTheAim() {
        PlayFixture stage = PlayFixture.arena().press("s").press("i").tick(1);
        stage.world().execute(new ReleaseAllCommand());
        assertThat(List.of(stage.stance(), stage.hero().aimDegrees())).containsExactly("standing", 0);

        stage.press("space").tick(1).world().execute(new ReleaseAllCommand());
        assertThat(stage.land()).as("as if tapped").isCloseTo(1.1, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"u, 180", "o, 0", "m, 270", "i u, 135", "m o, 315", "m a, 225", "u d, 180", "i m u o, 0"})
    void aimKeysAddUp(String inputs, int degrees) {
        PlayFixture stage = PlayFixture.arena();
        List.of(inputs.split(" ")).forEach(stage::press);

        assertThat(stage.tick(1).hero().aimDegrees()).isEqualTo(degrees);
    }
}
