package patternkeep.tools.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;

/** What each input does for {@code press}. It keeps each {@code bind} from the host until nothing can fail. */
final class Rebinding {
    private final Host host;
    private final MacroBook book;
    private final List<Bind> pending = new ArrayList<>();
    private @Nullable Bindings trial;

    Rebinding(Host host, MacroBook book) {
        this.host = host;
        this.book = book;
    }

    void add(Bind bind) {
        pending.removeIf(earlier -> earlier.takes(bind.input(), bind.action().layer()));
        pending.add(bind);
        if (trial != null) {
            trial.bind(bind.input(), bind.action());
        }
    }

    Bindings current() {
        if (pending.isEmpty()) {
            return host.bindings();
        }
        if (trial == null) {
            trial = host.bindings().copy();
            for (Bind bind : pending) {
                trial.bind(bind.input(), bind.action());
            }
        }
        return trial;
    }

    Optional<String> macroOn(Input input) {
        return book.macroOn(input).filter(macro -> pending.stream().noneMatch(bind -> bind.takes(input, Layer.PLAY)));
    }

    void commit() {
        for (Bind bind : pending) {
            host.bind(bind.input(), bind.action());
            if (bind.action().layer() == Layer.PLAY) {
                book.unbind(bind.input());
            }
        }
        restore(List.of());
    }

    List<Bind> save() {
        return List.copyOf(pending);
    }

    void restore(List<Bind> saved) {
        pending.clear();
        pending.addAll(saved);
        trial = null;
    }
}
