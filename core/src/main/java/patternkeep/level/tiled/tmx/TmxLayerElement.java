package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import patternkeep.level.tiled.CustomProperties;
import patternkeep.level.tiled.LayerAppearance;

/** A layer's element, with the appearance and properties that it inherits from the groups around it. */
record TmxLayerElement(XmlElement element, LayerAppearance appearance, CustomProperties properties) {
    private static final Set<String> LAYER_TAGS = Set.of("layer", "objectgroup", "imagelayer", "group");

    /** All layers of the map in drawing order, with every group replaced by its members. */
    static List<TmxLayerElement> readAll(XmlElement map, TmxReadContext context) {
        List<TmxLayerElement> layers = new ArrayList<>();
        new TmxLayerElement(map, LayerAppearance.DEFAULT, CustomProperties.NONE).collectMembers(layers, context);
        return layers;
    }

    String name() {
        return element.readText("name", "");
    }

    private void collectMembers(List<TmxLayerElement> layers, TmxReadContext context) {
        for (XmlElement child : element.children()) {
            if (!LAYER_TAGS.contains(child.name())) {
                continue;
            }
            context.limits.layers.add(1, child.position());
            CustomProperties own = context.properties.read(child);
            TmxLayerElement member = new TmxLayerElement(
                    child,
                    readAppearance(child).within(appearance),
                    context.properties.merge(properties, own, child.position()));
            if (child.is("group")) {
                member.collectMembers(layers, context);
            } else {
                layers.add(member);
            }
        }
    }

    private static LayerAppearance readAppearance(XmlElement layer) {
        return new LayerAppearance(
                layer.readBoolean("visible", true),
                layer.readDouble("opacity", 0, 1, 1),
                layer.readPixels("offsetx", 0),
                layer.readPixels("offsety", 0));
    }
}
