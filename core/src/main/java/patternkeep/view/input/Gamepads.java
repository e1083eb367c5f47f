package patternkeep.view.input;

import com.badlogic.gdx.controllers.Controller;
import com.badlogic.gdx.controllers.ControllerAdapter;
import com.badlogic.gdx.utils.IdentityMap;
import java.util.function.Supplier;
import patternkeep.rules.commands.Input;
import patternkeep.tools.settings.Dial;
import patternkeep.tools.settings.Settings;

/** Listens to every gamepad, whenever it is plugged in. */
public final class Gamepads extends ControllerAdapter {
    /** The iterators of this map are reused, so asking for a tilt makes no garbage. */
    private final IdentityMap<Controller, Pad> pads = new IdentityMap<>(4);

    private final InputSink sink;
    private final Supplier<Settings> settings;

    public Gamepads(InputSink sink, Supplier<Settings> settings) {
        this.sink = sink;
        this.settings = settings;
    }

    /** Whether the input is a direction of a stick, which has a {@link #tilt} as well as a press. */
    public static boolean isStickDirection(Input input) {
        return input.name().startsWith("pad-ls-") || input.name().startsWith("pad-rs-");
    }

    /** How far a stick leans that way, from 0 to 1. Inside the dead zone it is 0. */
    public float tilt(Input direction) {
        float most = 0;
        for (Pad pad : pads.values()) {
            most = Math.max(most, pad.tilt(direction));
        }
        return most;
    }

    @Override
    public boolean buttonDown(Controller controller, int code) {
        padOf(controller).button(code, true);
        return true;
    }

    @Override
    public boolean buttonUp(Controller controller, int code) {
        padOf(controller).button(code, false);
        return true;
    }

    @Override
    public boolean axisMoved(Controller controller, int code, float value) {
        padOf(controller).axis(code, value, settings.get().get(Dial.DEAD_ZONE) / 100f);
        return true;
    }

    @Override
    public void disconnected(Controller controller) {
        Pad pad = pads.remove(controller);
        if (pad != null) {
            sink.interrupted();
            pad.releaseAll();
        }
    }

    private Pad padOf(Controller controller) {
        if (!pads.containsKey(controller)) {
            pads.put(controller, new Pad(controller.getMapping(), sink));
        }
        return pads.get(controller);
    }
}
