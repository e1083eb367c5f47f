package patternkeep.level.tiled;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;

/**
 * The custom properties of a map, layer, tile or object. A property of the type "class" has an empty value, and its
 * members are left out.
 */
public record CustomProperties(Map<String, Property> byNormalisedName) {
    public static final CustomProperties NONE = new CustomProperties(Map.of());

    /** One property. Its value is the text that Tiled saved, whatever its type. */
    public record Property(FilePosition position, String name, String value) {}

    /** Ignores letter case. */
    public Optional<Property> get(String name) {
        return Optional.ofNullable(byNormalisedName.get(SpellChecker.normalise(name)));
    }

    /** In the order of the file, inherited ones first. */
    public Collection<Property> all() {
        return byNormalisedName.values();
    }
}
