package patternkeep.view.common;

import com.badlogic.gdx.math.Vector2;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.input.InputHandler;
import patternkeep.rules.commands.AimAheadCommand;
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.physics.Angles;
import patternkeep.view.input.GamepadListener;

/** Sends an aim command when the direction of the stick or the mouse changes. Aim keys use the bindings instead. */
final class AimInput {
    private static final Set<InputAction> AIM_ACTIONS =
            EnumSet.of(InputAction.AIM_UP, InputAction.AIM_DOWN, InputAction.AIM_LEFT, InputAction.AIM_RIGHT);

    // Special values. Real angles are never negative.
    private static final int AHEAD = -1;
    private static final int NOTHING = -2;

    private final Supplier<InputBindings> bindings;
    private final GamepadListener gamepads;
    private int lastSent = NOTHING;

    AimInput(Supplier<InputBindings> bindings, GamepadListener gamepads) {
        this.bindings = bindings;
        this.gamepads = gamepads;
    }

    /** An aiming stick gives any angle, so its inputs must not also count as aim keys. */
    boolean isAimStick(Input input) {
        return GamepadListener.isStickDirection(input)
                && AIM_ACTIONS.contains(bindings.get().actionOf(InputContext.PLAY, input));
    }

    /** {@code toPointer} runs from the fighter's shoulder to the mouse, and is null if the mouse is not in use. */
    void update(@Nullable Vector2 toPointer, InputHandler controls) {
        float x = tilt(InputAction.AIM_RIGHT) - tilt(InputAction.AIM_LEFT);
        float y = tilt(InputAction.AIM_UP) - tilt(InputAction.AIM_DOWN);
        int aim = AHEAD;
        if (x != 0 || y != 0) {
            aim = Angles.of(x, y);
        } else if (toPointer != null) {
            aim = Angles.of(toPointer.x, toPointer.y);
        }
        if (aim != lastSent) {
            lastSent = aim;
            controls.send(aim == AHEAD ? new AimAheadCommand() : new AimAtCommand(aim));
        }
    }

    /** Call it after the world has jumped to another moment, where the aim may differ. */
    void resendNextTime() {
        lastSent = NOTHING;
    }

    private float tilt(InputAction action) {
        float strongest = 0;
        List<Input> inputs = bindings.get().inputsOf(action);
        for (int i = 0; i < inputs.size(); i++) {
            if (GamepadListener.isStickDirection(inputs.get(i))) {
                strongest = Math.max(strongest, gamepads.tilt(inputs.get(i)));
            }
        }
        return strongest;
    }
}
