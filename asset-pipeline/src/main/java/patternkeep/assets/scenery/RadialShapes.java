package patternkeep.assets.scenery;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.IntStream;

/** Shapes spaced evenly around a centre, such as a gear's teeth. The first is straight above the centre. */
record RadialShapes(int x, int y) {
    Shape disc(int radius) {
        return circle(x, y, radius);
    }

    List<Shape> beads(int orbit, int radius, int count) {
        return angles(count).stream()
                .map(angle -> circle(pointX(angle, orbit, 0), pointY(angle, orbit, 0), radius))
                .toList();
    }

    List<Shape> spokes(int inner, int outer, int width, int count) {
        return angles(count).stream()
                .map(angle -> spoke(angle, inner, outer, width / 2.0))
                .toList();
    }

    private Shape spoke(double angle, int inner, int outer, double sideways) {
        Path2D bar = new Path2D.Double();
        bar.moveTo(pointX(angle, inner, -sideways), pointY(angle, inner, -sideways));
        bar.lineTo(pointX(angle, outer, -sideways), pointY(angle, outer, -sideways));
        bar.lineTo(pointX(angle, outer, sideways), pointY(angle, outer, sideways));
        bar.lineTo(pointX(angle, inner, sideways), pointY(angle, inner, sideways));
        return bar;
    }

    private double pointX(double angle, double distance, double sideways) {
        return x + distance * StrictMath.sin(angle) + sideways * StrictMath.cos(angle);
    }

    private double pointY(double angle, double distance, double sideways) {
        return y - distance * StrictMath.cos(angle) + sideways * StrictMath.sin(angle);
    }

    private static List<Double> angles(int count) {
        return IntStream.range(0, count).mapToObj(i -> 2 * Math.PI * i / count).toList();
    }

    private static Shape circle(double centreX, double centreY, int radius) {
        return new Ellipse2D.Double(centreX - radius, centreY - radius, 2.0 * radius, 2.0 * radius);
    }
}
