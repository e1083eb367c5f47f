package patternkeep.tools.tiled;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.tools.text.Spelling;

/** The custom properties of one thing. A class property has an empty value, and its members are left out. */
public final class Properties {
    static final Properties NONE = new Properties(Map.of());

    private final Map<String, Property> byFoldedName;

    private Properties(Map<String, Property> byFoldedName) {
        this.byFoldedName = byFoldedName;
    }

    /** Of two with the same name, the later one wins. */
    static Properties of(List<Property> properties) {
        Map<String, Property> named = new LinkedHashMap<>();
        properties.forEach(property -> named.put(Spelling.fold(property.name()), property));
        return named.isEmpty() ? NONE : new Properties(named);
    }

    /** Ignores letter case. */
    public Optional<Property> get(String name) {
        return byFoldedName.isEmpty() ? Optional.empty() : Optional.ofNullable(byFoldedName.get(Spelling.fold(name)));
    }

    /** In the order of the file, inherited ones first. */
    public List<Property> all() {
        return List.copyOf(byFoldedName.values());
    }

    int size() {
        return byFoldedName.size();
    }

    Properties overriddenBy(Properties own) {
        if (size() == 0 || own.size() == 0) {
            return size() == 0 ? own : this;
        }
        Map<String, Property> merged = new LinkedHashMap<>(byFoldedName);
        merged.putAll(own.byFoldedName);
        return new Properties(merged);
    }

    @Override
    public String toString() {
        return all().toString();
    }
}
