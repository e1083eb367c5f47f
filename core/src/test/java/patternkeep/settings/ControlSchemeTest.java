package patternkeep.settings;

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
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.rules.HasTextId;

class ControlSchemeTest {
    private static final ControlScheme DEFAULTS = ControlScheme.defaults();
    private static final BindingCell JUMP = new BindingCell(InputAction.JUMP, BindingColumn.FIRST);

    @Test
    void defaultsHoldEveryDefaultBinding() {
        for (InputAction action : ControlScheme.actions()) {
            assertThat(DEFAULTS.inputsOf(action))
                    .isEqualTo(InputBindings.defaults().inputsOf(action));
        }
    }

    @Test
    void onlyAnotherActionOfTheSameContextConflicts() {
        assertThat(DEFAULTS.conflict(JUMP, new KeyOrButton("a")))
                .contains(new BindingCell(InputAction.LEFT, BindingColumn.FIRST));
        assertThat(DEFAULTS.conflict(JUMP, new KeyOrButton("enter"))).isEmpty();
        assertThat(DEFAULTS.conflict(JUMP, new KeyOrButton("w"))).isEmpty();
    }

    @Test
    void replacingEmptiesTheOtherCellAndALoneBindingMovesFirst() {
        ControlScheme scheme = DEFAULTS.replace(JUMP, new KeyOrButton("a"));
        assertThat(SettingsFolderFixture.inputNames(scheme, InputAction.JUMP)).containsExactly("a", "w", "pad-a");
        assertThat(scheme.input(new BindingCell(InputAction.LEFT, BindingColumn.FIRST)))
                .contains(new KeyOrButton("left"));
        assertThat(scheme.input(new BindingCell(InputAction.LEFT, BindingColumn.SECOND)))
                .isEmpty();
        assertThat(SettingsFolderFixture.inputNames(scheme, InputAction.MENU_LEFT))
                .contains("a");
    }

    @Test
    void swappingGivesTheOtherCellWhatThisOneHeld() {
        assertThat(SettingsFolderFixture.inputNames(DEFAULTS.swap(JUMP, new KeyOrButton("a")), InputAction.LEFT))
                .containsExactly("space", "left", "pad-ls-left");
    }

    @Test
    void anInputMovesWithinItsOwnRow() {
        assertThat(SettingsFolderFixture.inputNames(DEFAULTS.replace(JUMP, new KeyOrButton("w")), InputAction.JUMP))
                .containsExactly("w", "pad-a");
        assertThat(DEFAULTS.replace(JUMP, new KeyOrButton("space"))).isEqualTo(DEFAULTS);
    }

    @Test
    void aColumnRefusesTheWrongDevice() {
        assertThatThrownBy(() -> DEFAULTS.replace(JUMP, new KeyOrButton("pad-x")))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void resetTakesTheDefaultsBackAndWorksTwice() {
        ControlScheme scheme = DEFAULTS;
        for (int round = 0; round < 2; round++) {
            scheme = scheme.replace(JUMP, new KeyOrButton("wheel-down")).reset(InputAction.NEXT_WEAPON);
            assertThat(SettingsFolderFixture.inputNames(scheme, InputAction.NEXT_WEAPON))
                    .containsExactly("e", "wheel-down", "pad-rb");
            assertThat(SettingsFolderFixture.inputNames(scheme, InputAction.JUMP))
                    .containsExactly("w", "pad-a");
            scheme = scheme.reset(InputAction.JUMP);
            assertThat(SettingsFolderFixture.inputNames(scheme, InputAction.JUMP))
                    .containsExactly("space", "w", "pad-a");
        }
    }

    @Test
    void mouseButtonsCanBeSwapped() {
        ControlScheme swapped = DEFAULTS.withMouseButtonsSwapped();
        assertThat(SettingsFolderFixture.inputNames(swapped, InputAction.PRIMARY))
                .startsWith("mouse-right");
        assertThat(swapped.withMouseButtonsSwapped()).isEqualTo(DEFAULTS);
    }

    @Test
    void onlyEssentialActionsAreFlagged() {
        ControlScheme scheme = DEFAULTS.with(InputAction.JUMP, List.of()).with(InputAction.SWAP_MODES, List.of());
        assertThat(scheme.unboundEssentials()).containsExactly(InputAction.JUMP);
        assertThat(ControlScheme.actions().stream().filter(scheme::lacksEssentialPadInput))
                .containsExactly(InputAction.JUMP);
    }

    @ParameterizedTest
    @EnumSource
    void everyPresetGivesEveryActionAKeyOfItsOwn(ControlPreset preset) {
        ControlScheme scheme = preset.scheme();
        assertThat(ControlScheme.actions())
                .allMatch(action -> scheme.input(new BindingCell(action, BindingColumn.FIRST))
                        .isPresent())
                .noneMatch(scheme::lacksEssentialPadInput);
        thePlayersBindingsComeBeforeFallbacks(scheme);
    }

    @Test
    void keyboardOnlyNeedsNoMouse() {
        assertThat(ControlScheme.actions())
                .flatMap(ControlPreset.KEYBOARD_ONLY.scheme()::inputsOf)
                .noneMatch(input -> input.device() == KeyOrButton.Device.MOUSE);
    }

    @Test
    void aFallbackIsTheDefaultInputIfThatIsFree() {
        ControlScheme cleared = DEFAULTS.with(InputAction.PAUSE, List.of());
        assertThat(cleared.bindings().inputsOf(InputAction.PAUSE))
                .map(KeyOrButton::name)
                .containsExactly("escape", "pad-start");
        assertThat(cleared.with(InputAction.JUMP, List.of(new KeyOrButton("escape"), new KeyOrButton("p")))
                        .bindings()
                        .inputsOf(InputAction.PAUSE))
                .contains(new KeyOrButton("backspace"));
    }

    @Test
    void theLeftStickSteersMenusUnlessItIsTaken() {
        KeyOrButton up = new KeyOrButton("pad-ls-up");
        ControlScheme taken = DEFAULTS.replace(new BindingCell(InputAction.MENU_BACK, BindingColumn.PAD), up);
        assertThat(DEFAULTS.bindings().actionOf(InputContext.MENU, up)).isEqualTo(InputAction.MENU_UP);
        assertThat(taken.bindings().actionOf(InputContext.MENU, up)).isEqualTo(InputAction.MENU_BACK);
    }

    @Property(seed = "3", tries = 300)
    void noSchemeLocksAnyoneOutOfTheMenus(@ForAll("schemes") ControlScheme scheme) {
        InputBindings bindings = scheme.bindings();
        for (String id :
                List.of("pause", "menu-up", "menu-down", "menu-left", "menu-right", "menu-accept", "menu-back")) {
            assertThat(bindings.inputsOf(
                            HasTextId.find(InputAction.values(), id).orElseThrow()))
                    .map(KeyOrButton::device)
                    .contains(KeyOrButton.Device.KEYBOARD, KeyOrButton.Device.GAMEPAD);
        }
    }

    @Property(seed = "3", tries = 300)
    void thePlayersBindingsComeBeforeFallbacks(@ForAll("schemes") ControlScheme scheme) {
        InputBindings bindings = scheme.bindings();
        for (InputAction action : ControlScheme.actions()) {
            List<KeyOrButton> own = scheme.inputsOf(action);
            assertThat(bindings.inputsOf(action).stream().limit(own.size()).toList())
                    .isEqualTo(own);
        }
    }

    @Provide
    Arbitrary<ControlScheme> schemes() {
        return SettingsArbitraries.scheme();
    }
}
