package patternkeep.view.input;

import com.badlogic.gdx.controllers.Controller;
import com.badlogic.gdx.controllers.ControllerAdapter;
import com.badlogic.gdx.utils.IdentityMap;
import java.util.function.Supplier;
import patternkeep.input.Input;
import patternkeep.settings.NumberSetting;
import patternkeep.settings.Settings;

/** Turns the events of all gamepads into presses and releases. A gamepad may be plugged in at any time. */
public final class GamepadListener extends ControllerAdapter {
    /** This map reuses its iterators, so {@link #tilt} allocates nothing. */
    private final IdentityMap<Controller, GamepadState> pads = new IdentityMap<>(4);

    private final DeviceListener listener;
    private final Supplier<Settings> settings;

    public GamepadListener(DeviceListener listener, Supplier<Settings> settings) {
        this.listener = listener;
        this.settings = settings;
    }

    /** Whether the input is a direction of a stick, which has a {@link #tilt} as well as a press. */
    public static boolean isStickDirection(Input input) {
        return input.name().startsWith("pad-ls-") || input.name().startsWith("pad-rs-");
    }

    /** How far a stick is tilted in that direction, from 0 to 1. Inside the dead zone it is 0. */
    public float tilt(Input direction) {
        float largest = 0;
        for (GamepadState pad : pads.values()) {
            largest = Math.max(largest, pad.tilt(direction));
        }
        return largest;
    }

    @Override
    public boolean buttonDown(Controller controller, int code) {
        padOf(controller).onButton(code, true);
        return true;
    }

    @Override
    public boolean buttonUp(Controller controller, int code) {
        padOf(controller).onButton(code, false);
        return true;
    }

    @Override
    public boolean axisMoved(Controller controller, int code, float value) {
        padOf(controller).onAxis(code, value, settings.get().get(NumberSetting.DEAD_ZONE) / 100f);
        return true;
    }

    @Override
    public void disconnected(Controller controller) {
        GamepadState pad = pads.remove(controller);
        if (pad != null) {
            listener.interrupted();
            pad.releaseAll();
        }
    }

    private GamepadState padOf(Controller controller) {
        if (!pads.containsKey(controller)) {
            pads.put(controller, new GamepadState(controller.getMapping(), listener));
        }
        return pads.get(controller);
    }
}
