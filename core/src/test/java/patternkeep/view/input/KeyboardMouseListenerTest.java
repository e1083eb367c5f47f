package patternkeep.view.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input.Keys;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.input.Input;

class KeyboardMouseListenerTest {
    private final RecordingDeviceListener sink = new RecordingDeviceListener();
    private final KeyboardMouseListener devices = new KeyboardMouseListener(sink);

    @Test
    void everyNamedKeyHasACodeOfItsOwn() {
        List<Input> keys = Input.NAMES.stream()
                .map(Input::new)
                .filter(input -> input.device() == Input.Device.KEYBOARD)
                .toList();
        assertThat(keys)
                .hasSizeGreaterThan(100)
                .allSatisfy(key ->
                        assertThat(KeyCodes.inputOf(KeyCodes.codeOf(key))).contains(key));
    }

    @Test
    void backspaceAndDeleteAreNotMixedUp() {
        devices.keyDown(Keys.DEL);
        devices.keyDown(Keys.FORWARD_DEL);
        assertThat(sink.events).containsExactly("+backspace", "+delete");
    }

    @Test
    void keysWithoutACodeAreNoInput() {
        devices.keyDown(Keys.UNKNOWN);
        devices.keyUp(Keys.UNKNOWN);
        assertThat(sink.events).containsExactly("nameless");
    }

    @Test
    void allFiveMouseButtonsArrive() {
        IntStream.range(0, 5).forEach(button -> devices.touchDown(0, 0, 0, button));
        assertThat(sink.events)
                .containsExactly("+mouse-left", "+mouse-right", "+mouse-middle", "+mouse-back", "+mouse-forward");
    }

    @Test
    void aNotchOfTheWheelIsATap() {
        devices.scrolled(0, -1);
        devices.scrolled(1, 0);
        assertThat(sink.events).containsExactly("+wheel-up", "-wheel-up", "+wheel-right", "-wheel-right");
    }

    @Test
    void aTouchpadsFractionsAddUpToOneNotch() {
        devices.scrolled(0, -0.75f);
        IntStream.range(0, 7).forEach(nudge -> devices.scrolled(0, 0.25f));
        assertThat(sink.events).containsExactly("+wheel-down", "-wheel-down");
    }
}
