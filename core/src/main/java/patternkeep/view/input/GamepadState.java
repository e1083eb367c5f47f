package patternkeep.view.input;

import com.badlogic.gdx.controllers.ControllerMapping;
import com.badlogic.gdx.math.Vector2;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import patternkeep.input.KeyOrButton;

/** Tracks which of one gamepad's buttons, triggers and stick directions are down, and reports each change. */
final class GamepadState {
    /** The desktop's controller library reports triggers as these axes, and its mapping does not name them. */
    private static final int LEFT_TRIGGER_AXIS = 4;

    private static final int RIGHT_TRIGGER_AXIS = 5;
    /** An input that is down has a lower threshold, so that a shaking thumb does not press it again and again. */
    private static final float RELEASE_FACTOR = 0.8f;
    /** Up and down cover a smaller angle than left and right, so that a running player does not duck by accident. */
    private static final float MIN_HORIZONTAL_FRACTION = 0.5f;

    private static final float MIN_VERTICAL_FRACTION = 0.75f;

    private final ControllerMapping mapping;
    private final InputEventListener listener;
    private final Map<Integer, String> buttons = new HashMap<>();
    private final Map<Integer, Float> axes = new HashMap<>();
    private final Map<KeyOrButton, Float> tilts = new HashMap<>();
    private final Set<KeyOrButton> down = new LinkedHashSet<>();

    GamepadState(ControllerMapping mapping, InputEventListener listener) {
        this.mapping = mapping;
        this.listener = listener;
        buttons.put(mapping.buttonA, "pad-a");
        buttons.put(mapping.buttonB, "pad-b");
        buttons.put(mapping.buttonX, "pad-x");
        buttons.put(mapping.buttonY, "pad-y");
        buttons.put(mapping.buttonL1, "pad-lb");
        buttons.put(mapping.buttonR1, "pad-rb");
        buttons.put(mapping.buttonL2, "pad-lt");
        buttons.put(mapping.buttonR2, "pad-rt");
        buttons.put(mapping.buttonLeftStick, "pad-ls");
        buttons.put(mapping.buttonRightStick, "pad-rs");
        buttons.put(mapping.buttonBack, "pad-back");
        buttons.put(mapping.buttonStart, "pad-start");
        buttons.put(mapping.buttonDpadUp, "pad-up");
        buttons.put(mapping.buttonDpadDown, "pad-down");
        buttons.put(mapping.buttonDpadLeft, "pad-left");
        buttons.put(mapping.buttonDpadRight, "pad-right");
    }

    void onButton(int code, boolean pressed) {
        if (buttons.containsKey(code)) {
            set(new KeyOrButton(buttons.get(code)), pressed);
        }
    }

    void onAxis(int code, float value, float deadZone) {
        axes.put(code, value);
        if (code == mapping.axisLeftX || code == mapping.axisLeftY) {
            updateStick("pad-ls-", mapping.axisLeftX, mapping.axisLeftY, deadZone);
        } else if (code == mapping.axisRightX || code == mapping.axisRightY) {
            updateStick("pad-rs-", mapping.axisRightX, mapping.axisRightY, deadZone);
        } else if (code == LEFT_TRIGGER_AXIS || code == RIGHT_TRIGGER_AXIS) {
            KeyOrButton trigger = new KeyOrButton(code == LEFT_TRIGGER_AXIS ? "pad-lt" : "pad-rt");
            set(trigger, value > 0.35f * thresholdFactor(trigger));
        }
    }

    private void updateStick(String stick, int axisX, int axisY, float deadZone) {
        float x = axes.getOrDefault(axisX, 0f);
        float y = axes.getOrDefault(axisY, 0f);
        float length = Vector2.len(x, y);
        updateDirection(new KeyOrButton(stick + "left"), -x, length, MIN_HORIZONTAL_FRACTION, deadZone);
        updateDirection(new KeyOrButton(stick + "right"), x, length, MIN_HORIZONTAL_FRACTION, deadZone);
        updateDirection(new KeyOrButton(stick + "up"), -y, length, MIN_VERTICAL_FRACTION, deadZone);
        updateDirection(new KeyOrButton(stick + "down"), y, length, MIN_VERTICAL_FRACTION, deadZone);
    }

    private void updateDirection(KeyOrButton input, float tilt, float length, float minFraction, float deadZone) {
        tilts.put(input, length > deadZone ? Math.max(0, tilt) : 0);
        set(input, length > deadZone * thresholdFactor(input) && tilt >= length * minFraction * thresholdFactor(input));
    }

    private float thresholdFactor(KeyOrButton input) {
        return down.contains(input) ? RELEASE_FACTOR : 1;
    }

    private void set(KeyOrButton input, boolean pressed) {
        if (pressed && down.add(input)) {
            listener.pressed(input);
        } else if (!pressed && down.remove(input)) {
            listener.released(input);
        }
    }

    float tilt(KeyOrButton input) {
        return tilts.getOrDefault(input, 0f);
    }

    void releaseAll() {
        List.copyOf(down).forEach(input -> set(input, false));
    }
}
