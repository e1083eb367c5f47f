package patternkeep.tools.tiled;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A layer of any kind, not yet read, with what it takes from the groups around it. */
record Layer(Element element, Look look, Properties properties) {
    private static final Set<String> KINDS = Set.of("layer", "objectgroup", "imagelayer", "group");

    /** In drawing order, with every group replaced by its members. */
    static List<Layer> allIn(Element map, Reading reading) {
        List<Layer> layers = new ArrayList<>();
        new Layer(map, Look.PLAIN, Properties.NONE).collectMembers(layers, reading);
        return layers;
    }

    String name() {
        return element.text("name", "");
    }

    private void collectMembers(List<Layer> layers, Reading reading) {
        for (Element child : element.children()) {
            if (!KINDS.contains(child.name())) {
                continue;
            }
            reading.budget().layers.spend(1, child.place());
            Properties own = reading.properties().of(child);
            Layer member = new Layer(
                    child, Look.of(child).within(look), reading.properties().merge(properties, own, child.place()));
            if (child.is("group")) {
                member.collectMembers(layers, reading);
            } else {
                layers.add(member);
            }
        }
    }
}
