package patternkeep.view.lens;

import java.util.Set;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;

/** The inputs that always close the lens, so that no choice of bindings can trap the player in it. */
public final class LensCloseInputs {
    private static final Set<KeyOrButton> LAST_RESORTS = Set.of(new KeyOrButton("escape"), new KeyOrButton("pad-b"));

    private LensCloseInputs() {}

    /** Whether the input closes the lens, although it is not bound to {@link InputAction#LENS_CLOSE}. */
    public static boolean closes(KeyOrButton input, InputBindings bindings) {
        boolean free = bindings.actionOf(InputContext.LENS, input) == InputAction.NONE;
        boolean noOtherWay =
                bindings.inputsOf(InputAction.LENS_CLOSE).stream().noneMatch(bound -> bound.device() == input.device());
        boolean openedIt = bindings.actionOf(InputContext.PLAY, input) == InputAction.LENS;
        return LAST_RESORTS.contains(input) ? free || noOtherWay : free && openedIt;
    }
}
