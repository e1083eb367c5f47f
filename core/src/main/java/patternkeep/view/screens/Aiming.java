package patternkeep.view.screens;

import com.badlogic.gdx.math.Vector2;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.AimAhead;
import patternkeep.rules.commands.AimAt;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Controls;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.rules.physics.Angles;
import patternkeep.view.input.Gamepads;

/** Sends the aim of the stick or the mouse as a command, whenever it changes. Aim keys go through the bindings. */
final class Aiming {
    private static final Set<Action> ACTIONS =
            EnumSet.of(Action.AIM_UP, Action.AIM_DOWN, Action.AIM_LEFT, Action.AIM_RIGHT);

    private final Supplier<Bindings> bindings;
    private final Gamepads gamepads;
    private @Nullable Command sent;

    Aiming(Supplier<Bindings> bindings, Gamepads gamepads) {
        this.bindings = bindings;
        this.gamepads = gamepads;
    }

    /** A stick that aims gives any angle, so its presses must not also count as the eight of the aim keys. */
    boolean claims(Input input) {
        return Gamepads.isStickDirection(input)
                && ACTIONS.contains(bindings.get().actionOf(Layer.PLAY, input));
    }

    /** {@code toPointer} runs from the fighter's shoulder to the mouse, if the mouse is in use. */
    void update(Optional<Vector2> toPointer, Controls controls) {
        Vector2 stick = new Vector2(
                tilt(Action.AIM_RIGHT) - tilt(Action.AIM_LEFT), tilt(Action.AIM_UP) - tilt(Action.AIM_DOWN));
        Command aim = (stick.isZero() ? toPointer : Optional.of(stick))
                .<Command>map(direction -> new AimAt(Angles.of(direction.x, direction.y)))
                .orElseGet(AimAhead::new);
        if (!aim.equals(sent)) {
            sent = aim;
            controls.send(aim);
        }
    }

    /** For when the world has jumped to a moment with another aim. */
    void forget() {
        sent = null;
    }

    private float tilt(Action action) {
        float most = 0;
        for (Input input : bindings.get().inputsOf(action)) {
            most = Math.max(most, gamepads.tilt(input));
        }
        return most;
    }
}
