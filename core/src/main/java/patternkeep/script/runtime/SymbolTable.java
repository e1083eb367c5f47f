package patternkeep.script.runtime;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import patternkeep.io.BadInputException;
import patternkeep.script.syntax.ScriptIdentifier;

/** Maps one kind of name to values: creature names, labels or variables. */
public final class SymbolTable<T> {
    private final String description;
    // Ordered, so that the suggestion for a typo is the same on every run.
    private Map<String, T> entries = new LinkedHashMap<>();
    private final Set<String> dropped = new HashSet<>();

    SymbolTable(String description) {
        this.description = description;
    }

    public Optional<T> find(ScriptIdentifier name) {
        return Optional.ofNullable(entries.get(name.key()));
    }

    BadInputException unknownError(ScriptIdentifier name, List<String> known) {
        return dropped.contains(name.key())
                ? new BadInputException(
                        name.position(), name.quoted() + " is no longer in this world; 'list' shows what is")
                : name.unknownError(description, known);
    }

    BadInputException duplicateError(ScriptIdentifier name) {
        return new BadInputException(name.position(), "there is already a " + description + " named " + name.quoted());
    }

    public void put(ScriptIdentifier name, T value) {
        entries.put(name.key(), value);
    }

    boolean remove(ScriptIdentifier name) {
        return entries.remove(name.key()) != null;
    }

    /** Removes names, and remembers them so that a later error can say that the thing is gone. */
    void dropIf(BiPredicate<String, T> isStale) {
        new HashMap<>(entries).forEach((name, value) -> {
            if (isStale.test(name, value)) {
                entries.remove(name);
                dropped.add(name);
            }
        });
    }

    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    Map<T, String> namesByValue() {
        Map<T, String> names = new HashMap<>();
        entries.forEach((name, value) -> names.put(value, name));
        return names;
    }

    int size() {
        return entries.size();
    }

    /** Returns the action that restores the table to its present state. */
    Runnable savepoint() {
        Map<String, T> saved = new LinkedHashMap<>(entries);
        return () -> entries = new LinkedHashMap<>(saved);
    }
}
