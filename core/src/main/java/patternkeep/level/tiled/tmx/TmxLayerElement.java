package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import patternkeep.level.tiled.CustomProperties;
import patternkeep.level.tiled.TileIdGrid;
import patternkeep.level.tiled.TileLayer;

/** A layer's element. Its values include those of the groups around it. */
record TmxLayerElement(
        XmlElement element,
        CustomProperties properties,
        boolean visible,
        double opacity,
        double offsetX,
        double offsetY) {
    private static final Set<String> LAYER_TAGS = Set.of("layer", "objectgroup", "imagelayer", "group");

    /** All layers and groups of the map, in drawing order. */
    static List<TmxLayerElement> readAll(XmlElement map, TmxReadContext context) {
        List<TmxLayerElement> layers = new ArrayList<>();
        new TmxLayerElement(map, CustomProperties.NONE, true, 1, 0, 0).collectMembers(layers, context);
        return layers;
    }

    private void collectMembers(List<TmxLayerElement> layers, TmxReadContext context) {
        for (XmlElement child : element.children()) {
            if (!LAYER_TAGS.contains(child.name())) {
                continue;
            }
            context.limits.layers.add(1, child.position());
            CustomProperties own = context.readProperties(child);
            boolean shown = child.readBoolean("visible", true) && visible;
            double alpha = child.readDouble("opacity", 0, 1, 1) * opacity;
            double x = child.readPixels("offsetx", 0) + offsetX;
            double y = child.readPixels("offsety", 0) + offsetY;
            TmxLayerElement member =
                    new TmxLayerElement(child, context.mergeProperties(properties, own, child), shown, alpha, x, y);
            layers.add(member);
            if (child.is("group")) {
                member.collectMembers(layers, context);
            }
        }
    }

    String name() {
        return element.readText("name", "");
    }

    TileLayer toTileLayer(TileIdGrid grid) {
        return new TileLayer(element.position(), name(), properties, visible, opacity, offsetX, offsetY, grid);
    }
}
