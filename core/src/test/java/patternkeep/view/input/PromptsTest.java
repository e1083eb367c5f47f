package patternkeep.view.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input.Keys;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;

class PromptsTest {
    private final Map<Integer, String> printed = new HashMap<>();
    private final Bindings bindings = Bindings.defaults();
    private final InputNames names =
            new InputNames(code -> Optional.ofNullable(printed.get(code)), text -> !text.equals("ש"));
    private final Prompts prompts = new Prompts(() -> bindings, names);

    private void press(String input) {
        prompts.notePress(new Input(input), Layer.PLAY);
    }

    @Test
    void aKeyIsCalledWhatTheUsersKeyboardCallsIt() {
        printed.put(Keys.A, "q");
        assertThat(prompts.of(Action.LEFT)).isEqualTo("Q");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u001b", " ", "\u0301", "ש", ""})
    void aNameThatCannotBeShownFallsBackToTheKeysPlace(String unshowable) {
        printed.put(Keys.A, unshowable);
        assertThat(prompts.of(Action.LEFT)).isEqualTo("A");
    }

    @Test
    void sharpSStaysOneLetterAndTheNumpadKeepsItsName() {
        printed.putAll(Map.of(Keys.MINUS, "ß", Keys.NUMPAD_1, "1"));
        assertThat(names.of(new Input("minus"))).isEqualTo("ß");
        assertThat(names.of(new Input("numpad-1"))).isEqualTo("Numpad 1");
    }

    @Test
    void promptsFollowTheDeviceLastUsed() {
        press("d");
        assertThat(prompts.of(Action.PRIMARY)).isEqualTo("Left click");
        press("j");
        assertThat(prompts.of(Action.PRIMARY)).isEqualTo("J");
        press("pad-a");
        assertThat(prompts.of(Action.PRIMARY)).isEqualTo("RT");
        assertThat(prompts.of(Action.LEFT)).isEqualTo("L stick ←");
        prompts.notePointer();
        assertThat(prompts.of(Action.PRIMARY)).isEqualTo("Left click");
    }

    @Test
    void aMousePlayerWhoseSecondSlotIsAKeyKeepsTheMouse() {
        bindings.bind(new Input("mouse-right"), Action.DIVE);
        press("k");
        assertThat(prompts.favourite()).isEqualTo(Input.Device.MOUSE);
    }

    @Test
    void promptsFollowARebindingAtOnce() {
        bindings.bind(new Input("f"), Action.JUMP);
        assertThat(prompts.of(Action.SWAP_MODES)).isEqualTo("unbound");
    }
}
