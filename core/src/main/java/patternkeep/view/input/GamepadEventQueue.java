package patternkeep.view.input;

import com.badlogic.gdx.controllers.Controller;
import com.badlogic.gdx.controllers.ControllerAdapter;
import com.badlogic.gdx.controllers.ControllerListener;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * Queues gamepad events until the next frame. The controller library stops polling for ever if a listener throws, and a
 * player with only a gamepad could then never leave the crash screen.
 */
public final class GamepadEventQueue extends ControllerAdapter {
    private final Queue<Consumer<ControllerListener>> waiting = new ArrayDeque<>();
    private boolean closed;

    /** Starts the controller library. If its native part does not load, the game goes on without it. */
    public void connect(Consumer<ControllerListener> library, Consumer<String> notices) {
        try {
            library.accept(this);
        } catch (RuntimeException | LinkageError e) {
            notices.accept("Gamepads will not work: their library could not start on this machine.");
        }
    }

    @Override
    public boolean buttonDown(Controller controller, int code) {
        return enqueue(listener -> listener.buttonDown(controller, code));
    }

    @Override
    public boolean buttonUp(Controller controller, int code) {
        return enqueue(listener -> listener.buttonUp(controller, code));
    }

    @Override
    public boolean axisMoved(Controller controller, int code, float value) {
        return enqueue(listener -> listener.axisMoved(controller, code, value));
    }

    @Override
    public void disconnected(Controller controller) {
        enqueue(listener -> listener.disconnected(controller));
    }

    private boolean enqueue(Consumer<ControllerListener> event) {
        return !closed && waiting.add(event);
    }

    public void deliverTo(ControllerListener listener) {
        while (!waiting.isEmpty()) {
            waiting.remove().accept(listener);
        }
    }

    /** After this, events are ignored here and go on to the library's next listener. */
    public void close() {
        closed = true;
    }
}
