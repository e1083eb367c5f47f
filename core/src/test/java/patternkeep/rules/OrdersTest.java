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
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.AimAhead;
import patternkeep.rules.commands.AimAt;
import patternkeep.rules.commands.AssignMode;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Controls;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.rules.commands.LetGo;
import patternkeep.rules.commands.Orders;
import patternkeep.rules.commands.TakeUpgrade;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.WeaponKind;

/** The words of stored replays, and the inputs that are bound from the start. */
class OrdersTest {
    static Stream<Arguments> words() {
        return Stream.of(
                Arguments.of("jump", Action.JUMP.onPress()),
                Arguments.of("aim-left release", Action.AIM_LEFT.onRelease()),
                Arguments.of("none", Action.PAUSE.onPress()),
                Arguments.of("aim -45", new AimAt(-45)),
                Arguments.of("aim-ahead", new AimAhead()),
                Arguments.of("let-go", new LetGo()),
                Arguments.of("upgrade", new TakeUpgrade()),
                Arguments.of("assign wand primary nova", new AssignMode(WeaponKind.WAND, Slot.PRIMARY, "nova")));
    }

    @ParameterizedTest
    @MethodSource("words")
    void aCommandAndItsWordsLeadToEachOther(String words, Command command) {
        assertThat(Orders.spell(command)).isEqualTo(words);
        assertThat(Orders.read(words)).contains(command);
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
                "give wand primary nova"
            })
    void otherWordsAreNoCommand(String words) {
        assertThat(Orders.read(words)).isEmpty();
    }

    @Test
    void aCommandWithNoWordsCannotBeRecorded() {
        assertThatThrownBy(() -> Orders.spell(creature -> {})).hasMessageStartingWith("no words for");
    }

    @Test
    void everyActionCanBeDoneByKeyboardOrMouseAndByGamepad() {
        Bindings bindings = Bindings.defaults();

        assertThat(EnumSet.complementOf(EnumSet.of(Action.NONE))).allSatisfy(action -> {
            List<Input> inputs = bindings.inputsOf(action);
            assertThat(inputs).allMatch(input -> bindings.actionOf(action.layer(), input) == action);
            assertThat(inputs)
                    .as("%s", action)
                    .filteredOn(input -> input.device() == Input.Device.GAMEPAD)
                    .hasSize(1);
            assertThat(inputs).hasSizeBetween(2, 3);
        });
        assertThat(bindings.inputsOf(Action.NONE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"a, KEYBOARD", "mouse-left, MOUSE", "wheel-up, MOUSE", "pad-a, GAMEPAD"})
    void anInputKnowsItsDevice(String name, Input.Device device) {
        assertThat(new Input(name).device()).isEqualTo(device);
    }

    @ParameterizedTest
    @CsvSource({"JUMP, false", "NONE, false", "PAUSE, true", "MENU_UP, true"})
    void onlySomeActionsAreForTheScreens(Action action, boolean forTheScreens) {
        assertThat(action.isForTheScreens()).isEqualTo(forTheScreens);
    }

    @Test
    void aCopyOfTheBindingsGoesItsOwnWay() {
        Bindings original = Bindings.defaults();
        Bindings copy = original.copy();

        copy.bind(new Input("w"), Action.DIVE);

        assertThat(copy.inputsOf(Action.JUMP)).extracting(Input::name).containsExactly("space", "pad-a");
        assertThat(original.actionOf(Layer.PLAY, new Input("w"))).isEqualTo(Action.JUMP);
    }

    @Test
    void aCopyOfTheControlsHoldsAndAwaitsTheSame() {
        Controls original = Stage.arena().press("d").controls;
        Controls copy = original.copy();

        copy.release(new Input("d"));

        assertThat(List.of(copy.take(), copy.take()))
                .containsExactly(List.of(Action.RIGHT.onPress()), List.of(Action.RIGHT.onRelease()));
        assertThat(List.of(original.take(), original.take()))
                .containsExactly(List.of(Action.RIGHT.onPress()), List.of());
    }

    @Test
    void lettingGoReleasesTheJumpTheDuckAndTheAim() {
        Stage stage = Stage.arena().press("s").press("i").tick(1);
        stage.world().execute(new LetGo());
        assertThat(List.of(stage.stance(), stage.hero().aimDegrees())).containsExactly("standing", 0);

        stage.press("space").tick(1).world().execute(new LetGo());
        assertThat(stage.land()).as("as if tapped").isCloseTo(1.1, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"u, 180", "o, 0", "m, 270", "i u, 135", "m o, 315", "m a, 225", "u d, 180", "i m u o, 0"})
    void aimKeysAddUp(String inputs, int degrees) {
        Stage stage = Stage.arena();
        List.of(inputs.split(" ")).forEach(stage::press);

        assertThat(stage.tick(1).hero().aimDegrees()).isEqualTo(degrees);
    }
}
