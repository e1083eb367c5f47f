package patternkeep.tools.tiled;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringTokenizer;
import patternkeep.tools.text.Printable;

/** The shape of an object, as far as its bounding box needs it. */
sealed interface Outline {
    /** The box around this shape, stretched over a frame and turned about the object's position. */
    Box bounds(Box frame, Turn turn);

    default int points() {
        return 0;
    }

    static Outline of(Element object, Outline inherited, Budget budget) {
        for (Element child : object.children()) {
            Outline own = switch (child.name()) {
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
    record Turn(double cos, double sin) {
        /** Quarter turns come out exact, so that a turned object still sits on the grid. */
        static Turn of(double degrees) {
            double cos = StrictMath.cos(Math.toRadians(degrees));
            double sin = StrictMath.sin(Math.toRadians(degrees));
            return degrees % 90 == 0 ? new Turn(Math.rint(cos), Math.rint(sin)) : new Turn(cos, sin);
        }

        Point apply(Point point) {
            return new Point(point.x * cos - point.y * sin, point.x * sin + point.y * cos);
        }

        Box around(Box frame, double width, double height) {
            Point centre = apply(new Point(frame.left + frame.width / 2, frame.top + frame.height / 2));
            return new Box(centre.x - width / 2, centre.y - height / 2, width, height);
        }
    }

    /** Also a tile or a text. */
    record Rectangle() implements Outline {
        @Override
        public Box bounds(Box frame, Turn turn) {
            double width = Math.abs(frame.width * turn.cos) + Math.abs(frame.height * turn.sin);
            double height = Math.abs(frame.width * turn.sin) + Math.abs(frame.height * turn.cos);
            return turn.around(frame, width, height);
        }
    }

    /** Its box is tighter than its frame's once it is turned. */
    record Ellipse() implements Outline {
        @Override
        public Box bounds(Box frame, Turn turn) {
            double width = StrictMath.hypot(frame.width * turn.cos, frame.height * turn.sin);
            double height = StrictMath.hypot(frame.width * turn.sin, frame.height * turn.cos);
            return turn.around(frame, width, height);
        }
    }

    /** Also a polyline or a single point. It has no use for the frame. */
    record Polygon(List<Point> corners) implements Outline {
        static Polygon of(Element element, Budget budget) {
            List<Point> corners = new ArrayList<>();
            StringTokenizer pairs = new StringTokenizer(element.text("points", "0,0"));
            while (pairs.hasMoreTokens()) {
                budget.points.spend(1, element.place());
                String pair = pairs.nextToken();
                int comma = pair.indexOf(',');
                double x = Numbers.parse(pair.substring(0, Math.max(0, comma)));
                double y = Numbers.parse(pair.substring(comma + 1));
                if (!(Math.abs(x) <= Limits.PIXELS && Math.abs(y) <= Limits.PIXELS)) {
                    throw element.fault("a point must be two numbers such as 16,-8, not " + Printable.quoted(pair));
                }
                corners.add(new Point(x, y));
            }
            return new Polygon(corners);
        }

        @Override
        public Box bounds(Box frame, Turn turn) {
            DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
            DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
            for (Point corner : corners) {
                Point turned = turn.apply(corner);
                xs.accept(turned.x);
                ys.accept(turned.y);
            }
            return new Box(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        }

        @Override
        public int points() {
            return corners.size();
        }
    }
}
