package patternkeep.view.console;

import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.view.input.Typist;

/** The ways out of the console that no choice of bindings can take away. */
final class Exits {
    private static final Input ESCAPE = new Input("escape");
    private static final Input PAD_BACK = new Input("pad-b");
    private static final Input GRAVE = new Input("grave");

    private Exits() {}

    static boolean closes(Input input, Bindings bindings, boolean lineIsEmpty) {
        boolean free = bindings.actionOf(Layer.CONSOLE, input) == Action.NONE;
        if (input.equals(ESCAPE) || input.equals(PAD_BACK)) {
            return free
                    || bindings.inputsOf(Action.CONSOLE_CLOSE).stream()
                            .noneMatch(bound -> bound.device() == input.device());
        }
        // What opened it closes it, unless it is needed for typing.
        boolean spare = !Typist.types(input) && !input.name().equals("space");
        return free
                && bindings.actionOf(Layer.PLAY, input) == Action.CONSOLE
                && (spare || (input.equals(GRAVE) && lineIsEmpty));
    }
}
