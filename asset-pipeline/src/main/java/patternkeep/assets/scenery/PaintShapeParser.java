package patternkeep.assets.scenery;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import patternkeep.assets.pixels.AssetSourceLine;

/** Parses the shape of a step in a {@code .paint} file. Its numbers start at the third word. */
final class PaintShapeParser {
    private static final int FIRST_NUMBER = 2;

    private PaintShapeParser() {}

    static Rectangle box(AssetSourceLine step) {
        return new Rectangle(step.integer(2), step.integer(3), step.integer(4), step.integer(5));
    }

    static Shape oval(AssetSourceLine step) {
        Rectangle box = box(step);
        return new Ellipse2D.Double(box.x, box.y, box.width, box.height);
    }

    /** A pointed arch: where two circles overlap, on top of two straight sides. */
    static Shape arch(AssetSourceLine step) {
        Rectangle box = box(step);
        double radius = box.width * 0.8;
        double spring = box.y + Math.sqrt(radius * box.width - box.width * box.width / 4.0);
        Area arch = new Area(new Ellipse2D.Double(box.x, spring - radius, 2 * radius, 2 * radius));
        arch.intersect(
                new Area(new Ellipse2D.Double(box.getMaxX() - 2 * radius, spring - radius, 2 * radius, 2 * radius)));
        arch.add(new Area(new Rectangle(box.x, (int) spring, box.width, box.height)));
        arch.intersect(new Area(box));
        return arch;
    }

    static Shape polygon(AssetSourceLine step) {
        Path2D polygon = new Path2D.Double();
        polygon.moveTo(step.integer(FIRST_NUMBER), step.integer(FIRST_NUMBER + 1));
        for (Line2D side : path(step)) {
            polygon.lineTo(side.getX2(), side.getY2());
        }
        return polygon;
    }

    static List<Line2D> path(AssetSourceLine step) {
        List<Line2D> path = new ArrayList<>();
        int i = FIRST_NUMBER;
        do {
            path.add(new Line2D.Double(step.integer(i), step.integer(i + 1), step.integer(i + 2), step.integer(i + 3)));
            i += 2;
        } while (i + 2 < step.words().size());
        return path;
    }
}
