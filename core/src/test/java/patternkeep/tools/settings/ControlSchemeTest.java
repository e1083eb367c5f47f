package patternkeep.tools.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patternkeep.rules.Named;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;

class ControlSchemeTest {
    private static final ControlScheme DEFAULTS = ControlScheme.defaults();
    private static final Cell JUMP = new Cell(Action.JUMP, Column.FIRST);

    @Test
    void defaultsHoldEveryDefaultBinding() {
        for (Action action : ControlScheme.actions()) {
            assertThat(DEFAULTS.inputsOf(action)).isEqualTo(Bindings.defaults().inputsOf(action));
        }
    }

    @Test
    void onlyAnotherActionOfTheSameLayerConflicts() {
        assertThat(DEFAULTS.conflict(JUMP, new Input("a"))).contains(new Cell(Action.LEFT, Column.FIRST));
        assertThat(DEFAULTS.conflict(JUMP, new Input("enter"))).isEmpty();
        assertThat(DEFAULTS.conflict(JUMP, new Input("w"))).isEmpty();
    }

    @Test
    void replacingEmptiesTheOtherCellAndALoneBindingMovesFirst() {
        ControlScheme scheme = DEFAULTS.replace(JUMP, new Input("a"));
        assertThat(Home.row(scheme, Action.JUMP)).containsExactly("a", "w", "pad-a");
        assertThat(scheme.input(new Cell(Action.LEFT, Column.FIRST))).contains(new Input("left"));
        assertThat(scheme.input(new Cell(Action.LEFT, Column.SECOND))).isEmpty();
        assertThat(Home.row(scheme, Action.MENU_LEFT)).contains("a");
    }

    @Test
    void swappingGivesTheOtherCellWhatThisOneHeld() {
        assertThat(Home.row(DEFAULTS.swap(JUMP, new Input("a")), Action.LEFT))
                .containsExactly("space", "left", "pad-ls-left");
    }

    @Test
    void anInputMovesWithinItsOwnRow() {
        assertThat(Home.row(DEFAULTS.replace(JUMP, new Input("w")), Action.JUMP))
                .containsExactly("w", "pad-a");
        assertThat(DEFAULTS.replace(JUMP, new Input("space"))).isEqualTo(DEFAULTS);
    }

    @Test
    void aColumnRefusesTheWrongDevice() {
        assertThatThrownBy(() -> DEFAULTS.replace(JUMP, new Input("pad-x")))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void resetTakesTheDefaultsBackAndWorksTwice() {
        ControlScheme scheme = DEFAULTS;
        for (int round = 0; round < 2; round++) {
            scheme = scheme.replace(JUMP, new Input("wheel-down")).reset(Action.NEXT_WEAPON);
            assertThat(Home.row(scheme, Action.NEXT_WEAPON)).containsExactly("e", "wheel-down", "pad-rb");
            assertThat(Home.row(scheme, Action.JUMP)).containsExactly("w", "pad-a");
            scheme = scheme.reset(Action.JUMP);
            assertThat(Home.row(scheme, Action.JUMP)).containsExactly("space", "w", "pad-a");
        }
    }

    @Test
    void mouseButtonsChangePlaces() {
        ControlScheme swapped = DEFAULTS.withMouseButtonsSwapped();
        assertThat(Home.row(swapped, Action.PRIMARY)).startsWith("mouse-right");
        assertThat(swapped.withMouseButtonsSwapped()).isEqualTo(DEFAULTS);
    }

    @Test
    void onlyEssentialActionsAreFlagged() {
        ControlScheme scheme = DEFAULTS.with(Action.JUMP, List.of()).with(Action.SWAP_MODES, List.of());
        assertThat(scheme.unboundEssentials()).containsExactly(Action.JUMP);
        assertThat(ControlScheme.actions().stream().filter(scheme::lacksPad)).containsExactly(Action.JUMP);
    }

    @ParameterizedTest
    @EnumSource
    void everyPresetGivesEveryActionAKeyOfItsOwn(Preset preset) {
        ControlScheme scheme = preset.scheme();
        assertThat(ControlScheme.actions())
                .allMatch(action -> scheme.input(new Cell(action, Column.FIRST)).isPresent())
                .noneMatch(scheme::lacksPad);
        everyChoiceWorksAndComesFirst(scheme);
    }

    @Test
    void keyboardOnlyNeedsNoMouse() {
        assertThat(ControlScheme.actions())
                .flatMap(Preset.KEYBOARD_ONLY.scheme()::inputsOf)
                .noneMatch(input -> input.device() == Input.Device.MOUSE);
    }

    @Test
    void aSpareIsTheDefaultWhereThatIsFree() {
        ControlScheme cleared = DEFAULTS.with(Action.PAUSE, List.of());
        assertThat(cleared.bindings().inputsOf(Action.PAUSE)).map(Input::name).containsExactly("escape", "pad-start");
        assertThat(cleared.with(Action.JUMP, List.of(new Input("escape"), new Input("p")))
                        .bindings()
                        .inputsOf(Action.PAUSE))
                .contains(new Input("backspace"));
    }

    @Test
    void theLeftStickSteersMenusUnlessItIsTaken() {
        Input up = new Input("pad-ls-up");
        ControlScheme taken = DEFAULTS.replace(new Cell(Action.MENU_BACK, Column.PAD), up);
        assertThat(DEFAULTS.bindings().actionOf(Layer.MENU, up)).isEqualTo(Action.MENU_UP);
        assertThat(taken.bindings().actionOf(Layer.MENU, up)).isEqualTo(Action.MENU_BACK);
    }

    @Property(seed = "3", tries = 300)
    void noSchemeLocksAnyoneOutOfTheMenus(@ForAll("schemes") ControlScheme scheme) {
        Bindings bindings = scheme.bindings();
        for (String id :
                List.of("pause", "menu-up", "menu-down", "menu-left", "menu-right", "menu-accept", "menu-back")) {
            assertThat(bindings.inputsOf(Named.find(Action.values(), id).orElseThrow()))
                    .map(Input::device)
                    .contains(Input.Device.KEYBOARD, Input.Device.GAMEPAD);
        }
    }

    @Property(seed = "3", tries = 300)
    void everyChoiceWorksAndComesFirst(@ForAll("schemes") ControlScheme scheme) {
        Bindings bindings = scheme.bindings();
        for (Action action : ControlScheme.actions()) {
            List<Input> own = scheme.inputsOf(action);
            assertThat(bindings.inputsOf(action).stream().limit(own.size()).toList())
                    .isEqualTo(own);
        }
    }

    @Provide
    Arbitrary<ControlScheme> schemes() {
        return Any.scheme();
    }
}
