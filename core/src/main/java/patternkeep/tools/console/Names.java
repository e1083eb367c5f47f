package patternkeep.tools.console;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.tools.text.BadInput;

/** What the names of one sort stand for: creatures, labels or variables. */
final class Names<T> {
    private final String sort;
    // In order, so that the suggestion for a typo is the same on every run.
    private final Map<String, T> meanings = new LinkedHashMap<>();

    Names(String sort) {
        this.sort = sort;
    }

    Optional<T> find(Name name) {
        return Optional.ofNullable(meanings.get(name.key()));
    }

    T get(Name name) {
        return find(name).orElseThrow(() -> name.unknown(sort, known()));
    }

    void requireFree(Name name) {
        if (meanings.containsKey(name.key())) {
            throw new BadInput(name.place(), "there is already a " + sort + " named " + name.quoted());
        }
    }

    void put(Name name, T meaning) {
        meanings.put(name.key(), meaning);
    }

    void forget(Name name) {
        meanings.remove(name.key());
    }

    List<String> known() {
        return List.copyOf(meanings.keySet());
    }
}
