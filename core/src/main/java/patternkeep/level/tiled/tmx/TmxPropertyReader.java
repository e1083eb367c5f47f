package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.List;
import patternkeep.io.FilePosition;
import patternkeep.level.tiled.CustomProperties;
import patternkeep.level.tiled.CustomProperty;
import patternkeep.level.tiled.MapLimits;

/** Reads {@code <properties>} elements, and merges them with inherited properties. */
final class TmxPropertyReader {
    private final MapLimits limits;

    TmxPropertyReader(MapLimits limits) {
        this.limits = limits;
    }

    CustomProperties read(XmlElement owner) {
        List<CustomProperty> found = new ArrayList<>();
        for (XmlElement list : owner.children("properties")) {
            for (XmlElement property : list.children("property")) {
                limits.properties.add(1, property.position());
                found.add(
                        new CustomProperty(property.position(), property.readShortText("name", ""), valueOf(property)));
            }
        }
        return CustomProperties.of(found);
    }

    CustomProperties merge(CustomProperties inherited, CustomProperties own, FilePosition position) {
        if (inherited.size() > 0 && own.size() > 0) {
            // Merging makes a copy. If copies were not counted, a small map could fill the heap.
            limits.properties.add(inherited.size() + own.size(), position);
        }
        return inherited.overriddenBy(own);
    }

    /** A value of several lines is saved as the element's text. */
    private static String valueOf(XmlElement property) {
        boolean plain = property.children().isEmpty();
        return property.attribute("value")
                .orElseGet(() -> plain ? property.content().text().toString() : "");
    }
}
