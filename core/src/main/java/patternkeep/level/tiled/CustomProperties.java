package patternkeep.level.tiled;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import patternkeep.io.SpellChecker;

/**
 * The custom properties of a map, layer, tile or object. A property of the type "class" has an empty value, and its
 * members are left out.
 */
public record CustomProperties(Map<String, CustomProperty> byNormalisedName) {
    public static final CustomProperties NONE = new CustomProperties(Map.of());

    /** Ignores letter case. */
    public Optional<CustomProperty> get(String name) {
        return Optional.ofNullable(byNormalisedName.get(SpellChecker.normalise(name)));
    }

    /** In the order of the file, inherited ones first. */
    public Collection<CustomProperty> all() {
        return byNormalisedName.values();
    }
}
