package patternkeep.view.screens;

import com.badlogic.gdx.math.Vector2;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.AimAhead;
import patternkeep.rules.commands.AimAt;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Controls;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.rules.physics.Angles;
import patternkeep.view.input.Gamepads;

/** Sends the aim of the stick or the mouse as a command, whenever it changes. Aim keys go through the bindings. */
final class Aiming {
    private static final Set<Action> ACTIONS =
            EnumSet.of(Action.AIM_UP, Action.AIM_DOWN, Action.AIM_LEFT, Action.AIM_RIGHT);

    // Beside the angles, which are never negative.
    private static final int AHEAD = -1;
    private static final int NOTHING = -2;

    private final Supplier<Bindings> bindings;
    private final Gamepads gamepads;
    private int sent = NOTHING;

    Aiming(Supplier<Bindings> bindings, Gamepads gamepads) {
        this.bindings = bindings;
        this.gamepads = gamepads;
    }

    /** A stick that aims gives any angle, so its presses must not also count as the eight of the aim keys. */
    boolean claims(Input input) {
        return Gamepads.isStickDirection(input)
                && ACTIONS.contains(bindings.get().actionOf(Layer.PLAY, input));
    }

    /** {@code toPointer} runs from the fighter's shoulder to the mouse, and is null if the mouse is not in use. */
    void update(@Nullable Vector2 toPointer, Controls controls) {
        float x = tilt(Action.AIM_RIGHT) - tilt(Action.AIM_LEFT);
        float y = tilt(Action.AIM_UP) - tilt(Action.AIM_DOWN);
        int aim = AHEAD;
        if (x != 0 || y != 0) {
            aim = Angles.of(x, y);
        } else if (toPointer != null) {
            aim = Angles.of(toPointer.x, toPointer.y);
        }
        if (aim != sent) {
            sent = aim;
            controls.send(aim == AHEAD ? new AimAhead() : new AimAt(aim));
        }
    }

    /** For when the world has jumped to a moment with another aim. */
    void forget() {
        sent = NOTHING;
    }

    private float tilt(Action action) {
        float most = 0;
        List<Input> inputs = bindings.get().inputsOf(action);
        for (int i = 0; i < inputs.size(); i++) {
            if (Gamepads.isStickDirection(inputs.get(i))) {
                most = Math.max(most, gamepads.tilt(inputs.get(i)));
            }
        }
        return most;
    }
}
