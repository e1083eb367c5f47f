package patternkeep.script.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;

/**
 * Holds the result of each {@code bind} until the whole statement or macro has succeeded, and then gives it to the
 * host. Until then, only {@code press} uses the new bindings.
 */
public final class PendingConsoleBindings {
    private final ConsoleHost host;
    private final MacroLibrary macroLibrary;
    private final List<Binding> pending = new ArrayList<>();
    private @Nullable InputBindings preview;

    private record Binding(KeyOrButton input, InputAction action) {
        boolean isFor(KeyOrButton other, InputContext context) {
            return input.equals(other) && action.inputContext() == context;
        }
    }

    PendingConsoleBindings(ConsoleHost host, MacroLibrary macroLibrary) {
        this.host = host;
        this.macroLibrary = macroLibrary;
    }

    public void add(KeyOrButton input, InputAction action) {
        pending.removeIf(earlier -> earlier.isFor(input, action.inputContext()));
        pending.add(new Binding(input, action));
        if (preview != null) {
            preview.bind(input, action);
        }
    }

    public InputBindings current() {
        if (pending.isEmpty()) {
            return host.bindings();
        }
        if (preview == null) {
            preview = host.bindings().copy();
            for (Binding bind : pending) {
                preview.bind(bind.input(), bind.action());
            }
        }
        return preview;
    }

    Optional<String> macroBoundTo(KeyOrButton input) {
        Optional<String> macro = macroLibrary.macroBoundTo(input);
        return macro.filter(name -> pending.stream().noneMatch(bind -> bind.isFor(input, InputContext.PLAY)));
    }

    public void commit() {
        for (Binding bind : pending) {
            host.bind(bind.input(), bind.action());
            if (bind.action().inputContext() == InputContext.PLAY) {
                macroLibrary.unbind(bind.input());
            }
        }
        restore(List.of());
    }

    Runnable savepoint() {
        List<Binding> saved = List.copyOf(pending);
        return () -> restore(saved);
    }

    private void restore(List<Binding> saved) {
        pending.clear();
        pending.addAll(saved);
        preview = null;
    }
}
