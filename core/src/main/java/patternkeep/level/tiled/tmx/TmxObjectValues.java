package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import patternkeep.io.PrintableText;
import patternkeep.level.tiled.CustomProperties;
import patternkeep.level.tiled.MapLimits;
import patternkeep.level.tiled.MapObjectShape;

/** The values of an {@code <object>} element that a template can supply: all but the position. */
record TmxObjectValues(
        String name,
        String type,
        double width,
        double height,
        double rotation,
        int gid,
        boolean visible,
        MapObjectShape shape,
        CustomProperties properties) {
    static final TmxObjectValues BLANK =
            new TmxObjectValues("", "", 0, 0, 0, 0, true, new MapObjectShape.Rectangle(), CustomProperties.NONE);

    /** These values, except for those that the element sets itself. */
    TmxObjectValues overriddenBy(XmlElement object, TmxReadContext context) {
        context.limits.points.add(shape.pointCount(), object.position());
        return new TmxObjectValues(
                object.attribute("name").orElse(name),
                object.readType(type),
                object.readPixels("width", width),
                object.readPixels("height", height),
                object.readPixels("rotation", rotation),
                object.readGid(gid),
                object.readBoolean("visible", visible),
                readShape(object, context.limits).orElse(shape),
                context.properties.merge(properties, context.properties.read(object), object.position()));
    }

    TmxObjectValues withGid(int other) {
        return new TmxObjectValues(name, type, width, height, rotation, other, visible, shape, properties);
    }

    private static Optional<MapObjectShape> readShape(XmlElement object, MapLimits limits) {
        for (XmlElement child : object.children()) {
            MapObjectShape own = switch (child.name()) {
                case "ellipse" -> new MapObjectShape.Ellipse();
                case "point" -> new MapObjectShape.Polygon(List.of(new MapObjectShape.Point(0, 0)));
                case "polygon", "polyline" -> readPolygon(child, limits);
                default -> null;
            };
            if (own != null) {
                return Optional.of(own);
            }
        }
        return Optional.empty();
    }

    private static MapObjectShape readPolygon(XmlElement element, MapLimits limits) {
        List<MapObjectShape.Point> corners = new ArrayList<>();
        StringTokenizer pairs = new StringTokenizer(element.readText("points", "0,0"));
        while (pairs.hasMoreTokens()) {
            limits.points.add(1, element.position());
            String pair = pairs.nextToken();
            int comma = pair.indexOf(',');
            double x = XmlElement.parseNumber(pair.substring(0, Math.max(0, comma)));
            double y = XmlElement.parseNumber(pair.substring(comma + 1));
            if (!(Math.abs(x) <= MapLimits.PIXELS && Math.abs(y) <= MapLimits.PIXELS)) {
                throw element.error("a point must be two numbers such as 16,-8, not " + PrintableText.quote(pair));
            }
            corners.add(new MapObjectShape.Point(x, y));
        }
        return new MapObjectShape.Polygon(corners);
    }
}
