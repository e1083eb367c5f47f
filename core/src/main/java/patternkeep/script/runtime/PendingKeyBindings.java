package patternkeep.script.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.input.Input;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.script.statements.BindInputStatement;

/** What each input does for {@code press}. It keeps each {@code bind} from the host until nothing can fail. */
public final class PendingKeyBindings {
    private final ConsoleHost host;
    private final MacroLibrary macroLibrary;
    private final List<BindInputStatement> pending = new ArrayList<>();
    private @Nullable InputBindings preview;

    PendingKeyBindings(ConsoleHost host, MacroLibrary macroLibrary) {
        this.host = host;
        this.macroLibrary = macroLibrary;
    }

    public void add(BindInputStatement bind) {
        pending.removeIf(earlier -> earlier.takes(bind.input(), bind.action().inputContext()));
        pending.add(bind);
        if (preview != null) {
            preview.bind(bind.input(), bind.action());
        }
    }

    public InputBindings current() {
        if (pending.isEmpty()) {
            return host.bindings();
        }
        if (preview == null) {
            preview = host.bindings().copy();
            for (BindInputStatement bind : pending) {
                preview.bind(bind.input(), bind.action());
            }
        }
        return preview;
    }

    Optional<String> macroBoundTo(Input input) {
        return macroLibrary
                .macroBoundTo(input)
                .filter(macro -> pending.stream().noneMatch(bind -> bind.takes(input, InputContext.PLAY)));
    }

    public void commit() {
        for (BindInputStatement bind : pending) {
            host.bind(bind.input(), bind.action());
            if (bind.action().inputContext() == InputContext.PLAY) {
                macroLibrary.unbind(bind.input());
            }
        }
        restore(List.of());
    }

    List<BindInputStatement> save() {
        return List.copyOf(pending);
    }

    void restore(List<BindInputStatement> saved) {
        pending.clear();
        pending.addAll(saved);
        preview = null;
    }
}
