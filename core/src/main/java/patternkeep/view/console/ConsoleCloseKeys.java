package patternkeep.view.console;

import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.view.input.TypedTextFilter;

/** The keys and buttons that close the console, whatever the bindings are. */
final class ConsoleCloseKeys {
    private static final KeyOrButton ESCAPE = new KeyOrButton("escape");
    private static final KeyOrButton PAD_BACK = new KeyOrButton("pad-b");
    private static final KeyOrButton GRAVE = new KeyOrButton("grave");

    private ConsoleCloseKeys() {}

    static boolean closes(KeyOrButton input, InputBindings bindings, boolean lineIsEmpty) {
        boolean unbound = bindings.actionOf(InputContext.CONSOLE, input) == InputAction.NONE;
        if (input.equals(ESCAPE) || input.equals(PAD_BACK)) {
            return unbound
                    || bindings.inputsOf(InputAction.CONSOLE_CLOSE).stream()
                            .noneMatch(bound -> bound.device() == input.device());
        }
        // The key that opens the console also closes it, unless it is needed for typing.
        boolean typesNothing =
                !TypedTextFilter.isTextKey(input) && !input.name().equals("space");
        return unbound
                && bindings.actionOf(InputContext.PLAY, input) == InputAction.CONSOLE
                && (typesNothing || (input.equals(GRAVE) && lineIsEmpty));
    }
}
