package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.List;
import patternkeep.io.FilePosition;
import patternkeep.level.tiled.CustomProperties;
import patternkeep.level.tiled.CustomProperty;
import patternkeep.level.tiled.MapLimitCounters;
import patternkeep.level.tiled.XmlElement;

/** Reads {@code <properties>} elements, and merges them with inherited properties. */
final class TmxPropertyReader {
    private final MapLimitCounters budget;

    TmxPropertyReader(MapLimitCounters budget) {
        this.budget = budget;
    }

    CustomProperties of(XmlElement owner) {
        List<CustomProperty> found = new ArrayList<>();
        for (XmlElement list : owner.children("properties")) {
            for (XmlElement property : list.children("property")) {
                budget.properties.add(1, property.place());
                found.add(new CustomProperty(property.place(), property.readShortText("name", ""), valueOf(property)));
            }
        }
        return CustomProperties.of(found);
    }

    CustomProperties merge(CustomProperties inherited, CustomProperties own, FilePosition place) {
        if (inherited.size() > 0 && own.size() > 0) {
            // Merging makes a copy. If copies were not counted, a small map could fill the heap.
            budget.properties.add(inherited.size() + own.size(), place);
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
