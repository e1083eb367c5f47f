package patternkeep.view.input;

import com.badlogic.gdx.controllers.ControllerMapping;
import com.badlogic.gdx.math.Vector2;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import patternkeep.rules.commands.Input;

/** One gamepad's buttons, triggers and stick directions, each as an input that is down or not. */
final class Pad {
    /** The desktop's controller library reports triggers as these axes, and its mapping does not name them. */
    private static final int LEFT_TRIGGER_AXIS = 4;

    private static final int RIGHT_TRIGGER_AXIS = 5;
    /** What is down stays down a little longer, so that a trembling thumb does not chatter. */
    private static final float HOLD_SHARE = 0.8f;
    /** Up and down take a narrower slice than left and right, so that running does not slip into ducking. */
    private static final float SIDEWAYS_SHARE = 0.5f;

    private static final float UPRIGHT_SHARE = 0.75f;

    private final ControllerMapping mapping;
    private final InputSink sink;
    private final Map<Integer, Input> buttons = new HashMap<>();
    private final Map<Integer, Float> axes = new HashMap<>();
    private final Map<Input, Float> tilts = new HashMap<>();
    private final Set<Input> down = new LinkedHashSet<>();

    Pad(ControllerMapping mapping, InputSink sink) {
        this.mapping = mapping;
        this.sink = sink;
        name("a", mapping.buttonA)
                .name("b", mapping.buttonB)
                .name("x", mapping.buttonX)
                .name("y", mapping.buttonY);
        name("lb", mapping.buttonL1).name("rb", mapping.buttonR1).name("lt", mapping.buttonL2);
        name("rt", mapping.buttonR2).name("ls", mapping.buttonLeftStick).name("rs", mapping.buttonRightStick);
        name("back", mapping.buttonBack).name("start", mapping.buttonStart);
        name("up", mapping.buttonDpadUp).name("down", mapping.buttonDpadDown);
        name("left", mapping.buttonDpadLeft).name("right", mapping.buttonDpadRight);
    }

    private Pad name(String name, int code) {
        buttons.put(code, new Input("pad-" + name));
        return this;
    }

    void button(int code, boolean pressed) {
        Input input = buttons.get(code);
        if (input != null) {
            set(input, pressed);
        }
    }

    void axis(int code, float value, float deadZone) {
        axes.put(code, value);
        if (code == mapping.axisLeftX || code == mapping.axisLeftY) {
            stick("pad-ls-", mapping.axisLeftX, mapping.axisLeftY, deadZone);
        } else if (code == mapping.axisRightX || code == mapping.axisRightY) {
            stick("pad-rs-", mapping.axisRightX, mapping.axisRightY, deadZone);
        } else if (code == LEFT_TRIGGER_AXIS || code == RIGHT_TRIGGER_AXIS) {
            Input trigger = new Input(code == LEFT_TRIGGER_AXIS ? "pad-lt" : "pad-rt");
            set(trigger, value > 0.35f * slack(trigger));
        }
    }

    private void stick(String stick, int axisX, int axisY, float deadZone) {
        float x = axes.getOrDefault(axisX, 0f);
        float y = axes.getOrDefault(axisY, 0f);
        float reach = Vector2.len(x, y);
        direction(new Input(stick + "left"), -x, reach, SIDEWAYS_SHARE, deadZone);
        direction(new Input(stick + "right"), x, reach, SIDEWAYS_SHARE, deadZone);
        direction(new Input(stick + "up"), -y, reach, UPRIGHT_SHARE, deadZone);
        direction(new Input(stick + "down"), y, reach, UPRIGHT_SHARE, deadZone);
    }

    private void direction(Input input, float tilt, float reach, float share, float deadZone) {
        tilts.put(input, reach > deadZone ? Math.max(0, tilt) : 0);
        set(input, reach > deadZone * slack(input) && tilt >= reach * share * slack(input));
    }

    private float slack(Input input) {
        return down.contains(input) ? HOLD_SHARE : 1;
    }

    private void set(Input input, boolean pressed) {
        if (pressed && down.add(input)) {
            sink.pressed(input);
        } else if (!pressed && down.remove(input)) {
            sink.released(input);
        }
    }

    float tilt(Input input) {
        return tilts.getOrDefault(input, 0f);
    }

    void releaseAll() {
        List.copyOf(down).forEach(input -> set(input, false));
    }
}
