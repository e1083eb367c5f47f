package patternkeep.level.tiled.tmx;

import patternkeep.level.tiled.CustomProperties;
import patternkeep.level.tiled.MapObjectShape;
import patternkeep.level.tiled.XmlElement;

/** All that an object can take from a template: everything but its position. */
record ObjectTemplate(
        String name,
        String type,
        double width,
        double height,
        double rotation,
        int gid,
        boolean visible,
        MapObjectShape shape,
        CustomProperties properties) {
    static final ObjectTemplate BLANK =
            new ObjectTemplate("", "", 0, 0, 0, 0, true, new MapObjectShape.Rectangle(), CustomProperties.NONE);

    /** This, with whatever the {@code <object>} says for itself. */
    ObjectTemplate overriddenBy(XmlElement object, TmxReadContext reading) {
        reading.budget().points.add(shape.pointCount(), object.place());
        return new ObjectTemplate(
                object.attribute("name").orElse(name),
                object.readType(type),
                object.readPixels("width", width),
                object.readPixels("height", height),
                object.readPixels("rotation", rotation),
                object.readGid(gid),
                object.readBoolean("visible", visible),
                MapObjectShape.of(object, shape, reading.budget()),
                reading.properties().merge(properties, reading.properties().of(object), object.place()));
    }

    ObjectTemplate withGid(int other) {
        return new ObjectTemplate(name, type, width, height, rotation, other, visible, shape, properties);
    }
}
