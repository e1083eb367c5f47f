package patternkeep.tools.tiled;

import java.util.ArrayList;
import java.util.List;
import patternkeep.tools.text.Place;

/** Reads custom properties, and lays them over inherited ones. */
final class PropertyReader {
    private final Budget budget;

    PropertyReader(Budget budget) {
        this.budget = budget;
    }

    Properties of(Element owner) {
        List<Property> found = new ArrayList<>();
        for (Element list : owner.children("properties")) {
            for (Element property : list.children("property")) {
                budget.properties.spend(1, property.place());
                found.add(new Property(property.place(), property.label("name", ""), valueOf(property)));
            }
        }
        return Properties.of(found);
    }

    Properties merge(Properties inherited, Properties own, Place place) {
        if (inherited.size() > 0 && own.size() > 0) {
            // Merging copies, so a few bytes of map could otherwise fill the heap.
            budget.properties.spend(inherited.size() + own.size(), place);
        }
        return inherited.overriddenBy(own);
    }

    /** A value of several lines is saved as the element's text. */
    private static String valueOf(Element property) {
        boolean plain = property.children().isEmpty();
        return property.attribute("value")
                .orElseGet(() -> plain ? property.content().text().toString() : "");
    }
}
