package patternkeep.view.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input.Keys;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.input.KeyOrButton;

class KeyboardMouseListenerTest {
    private final RecordingDeviceListener listener = new RecordingDeviceListener();
    private final KeyboardMouseListener devices = new KeyboardMouseListener(listener);

    @Test
    void everyNamedKeyHasACodeOfItsOwn() {
        List<KeyOrButton> keys = KeyOrButton.NAMES.stream()
                .map(KeyOrButton::new)
                .filter(input -> input.device() == KeyOrButton.Device.KEYBOARD)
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
        assertThat(listener.events).containsExactly("+backspace", "+delete");
    }

    @Test
    void keysWithoutACodeAreNoInput() {
        devices.keyDown(Keys.UNKNOWN);
        devices.keyUp(Keys.UNKNOWN);
        assertThat(listener.events).containsExactly("nameless");
    }

    @Test
    void allFiveMouseButtonsArrive() {
        IntStream.range(0, 5).forEach(button -> devices.touchDown(0, 0, 0, button));
        assertThat(listener.events)
                .containsExactly("+mouse-left", "+mouse-right", "+mouse-middle", "+mouse-back", "+mouse-forward");
    }

    @Test
    void aNotchOfTheWheelIsATap() {
        devices.scrolled(0, -1);
        devices.scrolled(1, 0);
        assertThat(listener.events).containsExactly("+wheel-up", "-wheel-up", "+wheel-right", "-wheel-right");
    }

    @Test
    void aTouchpadsFractionsAddUpToOneNotch() {
        devices.scrolled(0, -0.75f);
        IntStream.range(0, 7).forEach(nudge -> devices.scrolled(0, 0.25f));
        assertThat(listener.events).containsExactly("+wheel-down", "-wheel-down");
    }
}
