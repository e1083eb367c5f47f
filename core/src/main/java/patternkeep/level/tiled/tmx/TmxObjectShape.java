package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringTokenizer;
import patternkeep.io.PrintableText;
import patternkeep.level.tiled.MapLimits;

/**
 * The shape of a map object. It is used only to find the object's bounding box.
 *
 * @param corners those of a polygon, a polyline or a single point; empty for a shape that fills the object's frame
 */
record TmxObjectShape(boolean ellipse, List<Point> corners) {
    /** Also used for tile objects and text objects. */
    static final TmxObjectShape RECTANGLE = new TmxObjectShape(false, List.of());

    /** In pixels from the object's position. */
    record Point(double x, double y) {
        Point rotated(double cos, double sin) {
            return new Point(x * cos - y * sin, x * sin + y * cos);
        }
    }

    /** In pixels from the object's position. */
    record Box(double left, double top, double width, double height) {}

    /** The shape that the object states, or else this one. */
    TmxObjectShape overriddenBy(XmlElement object, MapLimits limits) {
        for (XmlElement child : object.children()) {
            if (child.is("ellipse")) {
                return new TmxObjectShape(true, List.of());
            } else if (child.is("point")) {
                return new TmxObjectShape(false, List.of(new Point(0, 0)));
            } else if (child.is("polygon") || child.is("polyline")) {
                return new TmxObjectShape(false, readCorners(child, limits));
            }
        }
        return this;
    }

    private static List<Point> readCorners(XmlElement element, MapLimits limits) {
        List<Point> corners = new ArrayList<>();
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
            corners.add(new Point(x, y));
        }
        return corners;
    }

    /** The bounding box of this shape, fitted to the frame and turned clockwise about the object's position. */
    Box bounds(Box frame, double degrees) {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        if (degrees % 90 == 0) {
            // Quarter turns are exact, so that a rotated object stays on the grid.
            cos = Math.rint(cos);
            sin = Math.rint(sin);
        }
        if (corners.isEmpty()) {
            double width = span(frame.width * cos, frame.height * sin);
            double height = span(frame.width * sin, frame.height * cos);
            Point centre = new Point(frame.left + frame.width / 2, frame.top + frame.height / 2).rotated(cos, sin);
            return new Box(centre.x - width / 2, centre.y - height / 2, width, height);
        }
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (Point corner : corners) {
            Point rotated = corner.rotated(cos, sin);
            xs.accept(rotated.x);
            ys.accept(rotated.y);
        }
        return new Box(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }

    /** The length along one axis, from how far each side of the frame reaches along it. An ellipse has no corners. */
    private double span(double first, double second) {
        return ellipse ? StrictMath.hypot(first, second) : Math.abs(first) + Math.abs(second);
    }
}
