package patternkeep.workshop.scenery;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.IntStream;

/** Shapes set evenly round a centre, the first one straight above it: a gear's teeth, a rose window's panes. */
record Wheel(int x, int y) {
    Shape disc(int radius) {
        return circle(x, y, radius);
    }

    List<Shape> beads(int orbit, int radius, int count) {
        return turns(count).stream()
                .map(turn -> circle(across(turn, orbit, 0), down(turn, orbit, 0), radius))
                .toList();
    }

    List<Shape> spokes(int inner, int outer, int width, int count) {
        return turns(count).stream()
                .map(turn -> spoke(turn, inner, outer, width / 2.0))
                .toList();
    }

    private Shape spoke(double turn, int inner, int outer, double aside) {
        Path2D bar = new Path2D.Double();
        bar.moveTo(across(turn, inner, -aside), down(turn, inner, -aside));
        bar.lineTo(across(turn, outer, -aside), down(turn, outer, -aside));
        bar.lineTo(across(turn, outer, aside), down(turn, outer, aside));
        bar.lineTo(across(turn, inner, aside), down(turn, inner, aside));
        return bar;
    }

    private double across(double turn, double out, double aside) {
        return x + out * StrictMath.sin(turn) + aside * StrictMath.cos(turn);
    }

    private double down(double turn, double out, double aside) {
        return y - out * StrictMath.cos(turn) + aside * StrictMath.sin(turn);
    }

    private static List<Double> turns(int count) {
        return IntStream.range(0, count).mapToObj(i -> 2 * Math.PI * i / count).toList();
    }

    private static Shape circle(double centreX, double centreY, int radius) {
        return new Ellipse2D.Double(centreX - radius, centreY - radius, 2.0 * radius, 2.0 * radius);
    }
}
