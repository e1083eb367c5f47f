package patternkeep.tools.console;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import patternkeep.tools.text.BadInput;

/** What the names of one sort stand for: creatures, labels or variables. */
final class Names<T> {
    private final String sort;
    // In order, so that the suggestion for a typo is the same on every run.
    private final Map<String, T> meanings = new LinkedHashMap<>();
    private final Set<String> gone = new HashSet<>();

    Names(String sort) {
        this.sort = sort;
    }

    Optional<T> find(Name name) {
        return Optional.ofNullable(meanings.get(name.key()));
    }

    BadInput unknown(Name name, List<String> known) {
        return gone.contains(name.key())
                ? new BadInput(name.place(), name.quoted() + " is no longer in this world; 'list' shows what is")
                : name.unknown(sort, known);
    }

    BadInput taken(Name name) {
        return new BadInput(name.place(), "there is already a " + sort + " named " + name.quoted());
    }

    void put(Name name, T meaning) {
        meanings.put(name.key(), meaning);
    }

    boolean forget(Name name) {
        return meanings.remove(name.key()) != null;
    }

    /** For things that went without their name being said. */
    void dropIf(BiPredicate<String, T> vanished) {
        meanings.forEach((name, meaning) -> {
            if (vanished.test(name, meaning)) {
                gone.add(name);
            }
        });
        meanings.entrySet().removeIf(entry -> vanished.test(entry.getKey(), entry.getValue()));
    }

    List<String> known() {
        return List.copyOf(meanings.keySet());
    }

    Map<T, String> byMeaning() {
        Map<T, String> names = new HashMap<>();
        meanings.forEach((name, meaning) -> names.put(meaning, name));
        return names;
    }

    int size() {
        return meanings.size();
    }

    Map<String, T> save() {
        return new LinkedHashMap<>(meanings);
    }

    void restore(Map<String, T> saved) {
        meanings.clear();
        meanings.putAll(saved);
    }
}
