package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import patternkeep.level.tiled.CustomProperties;
import patternkeep.level.tiled.LayerAppearance;
import patternkeep.level.tiled.XmlElement;

/** A layer's element, with the appearance and properties that it inherits from the groups around it. */
record TmxLayerElement(XmlElement element, LayerAppearance appearance, CustomProperties properties) {
    private static final Set<String> KINDS = Set.of("layer", "objectgroup", "imagelayer", "group");

    /** In drawing order, with every group replaced by its members. */
    static List<TmxLayerElement> allIn(XmlElement map, TmxReadContext reading) {
        List<TmxLayerElement> layers = new ArrayList<>();
        new TmxLayerElement(map, LayerAppearance.DEFAULT, CustomProperties.NONE).collectMembers(layers, reading);
        return layers;
    }

    String name() {
        return element.readText("name", "");
    }

    private void collectMembers(List<TmxLayerElement> layers, TmxReadContext reading) {
        for (XmlElement child : element.children()) {
            if (!KINDS.contains(child.name())) {
                continue;
            }
            reading.budget().layers.add(1, child.place());
            CustomProperties own = reading.properties().of(child);
            TmxLayerElement member = new TmxLayerElement(
                    child,
                    LayerAppearance.of(child).within(appearance),
                    reading.properties().merge(properties, own, child.place()));
            if (child.is("group")) {
                member.collectMembers(layers, reading);
            } else {
                layers.add(member);
            }
        }
    }
}
