package patternkeep.view.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input.Keys;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;

class ButtonPromptsTest {
    private final Map<Integer, String> printed = new HashMap<>();
    private final InputBindings bindings = InputBindings.defaults();
    private final InputDisplayNames names =
            new InputDisplayNames(code -> Optional.ofNullable(printed.get(code)), text -> !text.equals("ש"));
    private final ButtonPrompts prompts = new ButtonPrompts(() -> bindings, names);

    private void press(String input) {
        prompts.onPress(new KeyOrButton(input), InputContext.PLAY);
    }

    @Test
    void aKeyIsCalledWhatTheUsersKeyboardCallsIt() {
        printed.put(Keys.A, "q");
        assertThat(prompts.inputNameFor(InputAction.LEFT)).isEqualTo("Q");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u001b", " ", "\u0301", "ש", ""})
    void aNameThatCannotBeShownFallsBackToTheUsLayout(String unshowable) {
        printed.put(Keys.A, unshowable);
        assertThat(prompts.inputNameFor(InputAction.LEFT)).isEqualTo("A");
    }

    @Test
    void sharpSStaysOneLetterAndTheNumpadKeepsItsName() {
        printed.putAll(Map.of(Keys.MINUS, "ß", Keys.NUMPAD_1, "1"));
        assertThat(names.of(new KeyOrButton("minus"))).isEqualTo("ß");
        assertThat(names.of(new KeyOrButton("numpad-1"))).isEqualTo("Numpad 1");
    }

    @Test
    void promptsFollowTheDeviceLastUsed() {
        press("d");
        assertThat(prompts.inputNameFor(InputAction.PRIMARY)).isEqualTo("Left click");
        press("j");
        assertThat(prompts.inputNameFor(InputAction.PRIMARY)).isEqualTo("J");
        press("pad-a");
        assertThat(prompts.inputNameFor(InputAction.PRIMARY)).isEqualTo("RT");
        assertThat(prompts.inputNameFor(InputAction.LEFT)).isEqualTo("L stick ←");
        prompts.onPointerMoved();
        assertThat(prompts.inputNameFor(InputAction.PRIMARY)).isEqualTo("Left click");
    }

    @Test
    void aMousePlayerWhoseSecondSlotIsAKeyKeepsTheMouse() {
        bindings.bind(new KeyOrButton("mouse-right"), InputAction.DIVE);
        press("k");
        assertThat(prompts.activeDevice()).isEqualTo(KeyOrButton.Device.MOUSE);
    }

    @Test
    void promptsFollowARebindingAtOnce() {
        bindings.bind(new KeyOrButton("f"), InputAction.JUMP);
        assertThat(prompts.inputNameFor(InputAction.SWAP_MODES)).isEqualTo("unbound");
    }
}
