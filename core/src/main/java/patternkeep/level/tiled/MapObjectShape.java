package patternkeep.level.tiled;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringTokenizer;
import patternkeep.io.PrintableText;
import patternkeep.level.files.MapLimits;

/** The shape of a map object. It is used only to find the object's bounding box. */
public sealed interface MapObjectShape {
    /** The bounding box of this shape after it is fitted to the frame and rotated about the object's position. */
    Box bounds(Box frame, Rotation rotation);

    default int pointCount() {
        return 0;
    }

    static MapObjectShape of(XmlElement object, MapObjectShape inherited, MapLimitCounters budget) {
        for (XmlElement child : object.children()) {
            MapObjectShape own = switch (child.name()) {
                case "ellipse" -> new Ellipse();
                case "point" -> new Polygon(List.of(new Point(0, 0)));
                case "polygon", "polyline" -> Polygon.of(child, budget);
                default -> null;
            };
            if (own != null) {
                return own;
            }
        }
        return inherited;
    }

    /** In pixels from the object's position. */
    record Point(double x, double y) {}

    /** In pixels from the object's position. */
    record Box(double left, double top, double width, double height) {}

    /** A clockwise rotation. */
    record Rotation(double cos, double sin) {
        /** Quarter turns are exact, so that a rotated object stays on the grid. */
        public static Rotation of(double degrees) {
            double cos = StrictMath.cos(Math.toRadians(degrees));
            double sin = StrictMath.sin(Math.toRadians(degrees));
            return degrees % 90 == 0 ? new Rotation(Math.rint(cos), Math.rint(sin)) : new Rotation(cos, sin);
        }

        Point apply(Point point) {
            return new Point(point.x * cos - point.y * sin, point.x * sin + point.y * cos);
        }

        Box around(Box frame, double width, double height) {
            Point centre = apply(new Point(frame.left + frame.width / 2, frame.top + frame.height / 2));
            return new Box(centre.x - width / 2, centre.y - height / 2, width, height);
        }
    }

    /** Also used for tile objects and text objects. */
    record Rectangle() implements MapObjectShape {
        @Override
        public Box bounds(Box frame, Rotation rotation) {
            double width = Math.abs(frame.width * rotation.cos) + Math.abs(frame.height * rotation.sin);
            double height = Math.abs(frame.width * rotation.sin) + Math.abs(frame.height * rotation.cos);
            return rotation.around(frame, width, height);
        }
    }

    /** A rotated ellipse has a smaller bounding box than its rotated frame. */
    record Ellipse() implements MapObjectShape {
        @Override
        public Box bounds(Box frame, Rotation rotation) {
            double width = StrictMath.hypot(frame.width * rotation.cos, frame.height * rotation.sin);
            double height = StrictMath.hypot(frame.width * rotation.sin, frame.height * rotation.cos);
            return rotation.around(frame, width, height);
        }
    }

    /** Also used for polylines and single points. It ignores the frame. */
    record Polygon(List<Point> corners) implements MapObjectShape {
        static Polygon of(XmlElement element, MapLimitCounters budget) {
            List<Point> corners = new ArrayList<>();
            StringTokenizer pairs = new StringTokenizer(element.readText("points", "0,0"));
            while (pairs.hasMoreTokens()) {
                budget.points.add(1, element.place());
                String pair = pairs.nextToken();
                int comma = pair.indexOf(',');
                double x = TiledNumberParser.parse(pair.substring(0, Math.max(0, comma)));
                double y = TiledNumberParser.parse(pair.substring(comma + 1));
                if (!(Math.abs(x) <= MapLimits.PIXELS && Math.abs(y) <= MapLimits.PIXELS)) {
                    throw element.error("a point must be two numbers such as 16,-8, not " + PrintableText.quote(pair));
                }
                corners.add(new Point(x, y));
            }
            return new Polygon(corners);
        }

        @Override
        public Box bounds(Box frame, Rotation rotation) {
            DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
            DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
            for (Point corner : corners) {
                Point turned = rotation.apply(corner);
                xs.accept(turned.x);
                ys.accept(turned.y);
            }
            return new Box(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        }

        @Override
        public int pointCount() {
            return corners.size();
        }
    }
}
