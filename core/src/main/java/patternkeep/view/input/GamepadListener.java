package patternkeep.view.input;

import com.badlogic.gdx.controllers.Controller;
import com.badlogic.gdx.controllers.ControllerAdapter;
import com.badlogic.gdx.controllers.ControllerListener;
import com.badlogic.gdx.utils.IdentityMap;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import patternkeep.input.KeyOrButton;
import patternkeep.settings.NumberSetting;
import patternkeep.settings.Settings;

/**
 * Turns the events of all gamepads into presses and releases. A gamepad may be plugged in at any time.
 *
 * <p>Events wait in a queue until the next frame. The controller library stops polling for ever if a listener throws,
 * and a player with only a gamepad could then never leave the crash screen.
 */
public final class GamepadListener extends ControllerAdapter {
    /** This map reuses its iterators, so {@link #tilt} allocates nothing. */
    private final IdentityMap<Controller, GamepadState> pads = new IdentityMap<>(4);

    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private final InputEventListener listener;
    private final Supplier<Settings> settings;
    private boolean closed;

    public GamepadListener(InputEventListener listener, Supplier<Settings> settings) {
        this.listener = listener;
        this.settings = settings;
    }

    /** Starts the controller library. If its native part does not load, the game goes on without it. */
    public void connect(Consumer<ControllerListener> library, Consumer<String> notices) {
        try {
            library.accept(this);
        } catch (RuntimeException | LinkageError e) {
            notices.accept("Gamepads will not work: their library could not start on this machine.");
        }
    }

    /** Whether the input is a direction of a stick, which has a {@link #tilt} as well as a press. */
    public static boolean isStickDirection(KeyOrButton input) {
        return input.name().startsWith("pad-ls-") || input.name().startsWith("pad-rs-");
    }

    /** How far a stick is tilted in that direction, from 0 to 1. Inside the dead zone it is 0. */
    public float tilt(KeyOrButton direction) {
        float largest = 0;
        for (GamepadState pad : pads.values()) {
            largest = Math.max(largest, pad.tilt(direction));
        }
        return largest;
    }

    @Override
    public boolean buttonDown(Controller controller, int code) {
        return enqueue(() -> padOf(controller).onButton(code, true));
    }

    @Override
    public boolean buttonUp(Controller controller, int code) {
        return enqueue(() -> padOf(controller).onButton(code, false));
    }

    @Override
    public boolean axisMoved(Controller controller, int code, float value) {
        return enqueue(() -> padOf(controller).onAxis(code, value, deadZone()));
    }

    private float deadZone() {
        return settings.get().get(NumberSetting.DEAD_ZONE) / 100f;
    }

    @Override
    public void disconnected(Controller controller) {
        enqueue(() -> {
            GamepadState pad = pads.remove(controller);
            if (pad != null) {
                listener.interrupted();
                pad.releaseAll();
            }
        });
    }

    private boolean enqueue(Runnable event) {
        return !closed && waiting.add(event);
    }

    public void deliverEvents() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    /** After this, events are ignored here and go on to the library's next listener. */
    public void close() {
        closed = true;
    }

    private GamepadState padOf(Controller controller) {
        if (!pads.containsKey(controller)) {
            pads.put(controller, new GamepadState(controller.getMapping(), listener));
        }
        return pads.get(controller);
    }
}
