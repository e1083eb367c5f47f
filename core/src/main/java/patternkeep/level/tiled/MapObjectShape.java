package patternkeep.level.tiled;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The shape of a map object. It is used only to find the object's bounding box. */
public sealed interface MapObjectShape {
    /** The bounding box of this shape after it is fitted to the frame and rotated about the object's position. */
    Box bounds(Box frame, Rotation rotation);

    default int pointCount() {
        return 0;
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

        Box centredBox(Box frame, double width, double height) {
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
            return rotation.centredBox(frame, width, height);
        }
    }

    /** A rotated ellipse has a smaller bounding box than its rotated frame. */
    record Ellipse() implements MapObjectShape {
        @Override
        public Box bounds(Box frame, Rotation rotation) {
            double width = StrictMath.hypot(frame.width * rotation.cos, frame.height * rotation.sin);
            double height = StrictMath.hypot(frame.width * rotation.sin, frame.height * rotation.cos);
            return rotation.centredBox(frame, width, height);
        }
    }

    /** Also used for polylines and single points. It ignores the frame. */
    record Polygon(List<Point> corners) implements MapObjectShape {

        @Override
        public Box bounds(Box frame, Rotation rotation) {
            DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
            DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
            for (Point corner : corners) {
                Point rotated = rotation.apply(corner);
                xs.accept(rotated.x);
                ys.accept(rotated.y);
            }
            return new Box(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        }

        @Override
        public int pointCount() {
            return corners.size();
        }
    }
}
