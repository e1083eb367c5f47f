package patternkeep.level.tiled;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.io.SpellChecker;

/**
 * The custom properties of a map, layer, tile or object. A property of the type "class" has an empty value, and its
 * members are left out.
 */
public final class CustomProperties {
    public static final CustomProperties NONE = new CustomProperties(Map.of());

    private final Map<String, CustomProperty> byNormalisedName;

    private CustomProperties(Map<String, CustomProperty> byNormalisedName) {
        this.byNormalisedName = byNormalisedName;
    }

    /** If two have the same name, the later one wins. */
    public static CustomProperties of(List<CustomProperty> properties) {
        Map<String, CustomProperty> named = new LinkedHashMap<>();
        properties.forEach(property -> named.put(SpellChecker.normalise(property.name()), property));
        return named.isEmpty() ? NONE : new CustomProperties(named);
    }

    /** Ignores letter case. */
    public Optional<CustomProperty> get(String name) {
        return byNormalisedName.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(byNormalisedName.get(SpellChecker.normalise(name)));
    }

    /** In the order of the file, inherited ones first. */
    public List<CustomProperty> all() {
        return List.copyOf(byNormalisedName.values());
    }

    public int size() {
        return byNormalisedName.size();
    }

    public CustomProperties overriddenBy(CustomProperties own) {
        if (size() == 0 || own.size() == 0) {
            return size() == 0 ? own : this;
        }
        Map<String, CustomProperty> merged = new LinkedHashMap<>(byNormalisedName);
        merged.putAll(own.byNormalisedName);
        return new CustomProperties(merged);
    }

    @Override
    public String toString() {
        return all().toString();
    }
}
