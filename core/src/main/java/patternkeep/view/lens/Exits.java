package patternkeep.view.lens;

import java.util.Set;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;

/** The ways out of the lens that no choice of bindings can take away. */
public final class Exits {
    private static final Set<Input> LAST_RESORTS = Set.of(new Input("escape"), new Input("pad-b"));

    private Exits() {}

    /** Besides the inputs of {@link Action#LENS_CLOSE} itself. */
    public static boolean closes(Input input, Bindings bindings) {
        boolean free = bindings.actionOf(Layer.LENS, input) == Action.NONE;
        boolean noOtherWay =
                bindings.inputsOf(Action.LENS_CLOSE).stream().noneMatch(bound -> bound.device() == input.device());
        boolean openedIt = bindings.actionOf(Layer.PLAY, input) == Action.LENS;
        return LAST_RESORTS.contains(input) ? free || noOtherWay : free && openedIt;
    }
}
