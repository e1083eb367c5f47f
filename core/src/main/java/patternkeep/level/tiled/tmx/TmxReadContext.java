package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.level.tiled.CustomProperties;
import patternkeep.level.tiled.CustomProperties.Property;
import patternkeep.level.tiled.MapLimits;
import patternkeep.level.tiled.TilesetTable;

/** What the readers share while they read one map. It also reads custom properties, which any element may have. */
final class TmxReadContext {
    final MapLimits limits = new MapLimits();
    final TiledXmlFileLoader files = new TiledXmlFileLoader(limits);
    final TilesetTable tilesets = new TilesetTable();
    /** The errors that did not stop the reading. */
    final List<BadInputException> errors = new ArrayList<>();

    void reportError(FilePosition position, String reason) {
        errors.add(new BadInputException(position, reason));
    }

    /** If the step fails, records its error and returns the fallback. An exceeded limit still stops the reading. */
    <T> T tryOrElse(Supplier<T> step, T fallback) {
        try {
            return step.get();
        } catch (BadInputException error) {
            if (limits.isExceeded()) {
                throw error;
            }
            errors.add(error);
            return fallback;
        }
    }

    /** If two properties have the same name, the later one wins. */
    CustomProperties readProperties(XmlElement owner) {
        Map<String, Property> found = new LinkedHashMap<>();
        for (XmlElement list : owner.children("properties")) {
            for (XmlElement property : list.children("property")) {
                limits.properties.add(1, property.position());
                String name = property.readShortText("name", "");
                found.put(SpellChecker.normalise(name), new Property(property.position(), name, valueOf(property)));
            }
        }
        return found.isEmpty() ? CustomProperties.NONE : new CustomProperties(found);
    }

    /** A value of several lines is saved as the element's text. */
    private static String valueOf(XmlElement property) {
        boolean plain = property.children().isEmpty();
        return property.attribute("value")
                .orElseGet(() -> plain ? property.content().text().toString() : "");
    }

    CustomProperties mergeProperties(CustomProperties inherited, CustomProperties own, XmlElement owner) {
        if (inherited.all().isEmpty() || own.all().isEmpty()) {
            return own.all().isEmpty() ? inherited : own;
        }
        // Merging makes a copy. If copies were not counted, a small map could fill the heap.
        limits.properties.add(inherited.all().size() + own.all().size(), owner.position());
        Map<String, Property> merged = new LinkedHashMap<>(inherited.byNormalisedName());
        merged.putAll(own.byNormalisedName());
        return new CustomProperties(merged);
    }
}
