package patternkeep.assets.sprites;

import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.List;
import patternkeep.assets.pixels.AssetColourPalette;
import patternkeep.assets.pixels.AssetSourceLine;
import patternkeep.assets.pixels.PixelCanvas;

/** Paints one step of a frame, such as {@code helm 18 19} or {@code outline 0}. */
final class SpriteFramePainter {
    private static final char OUTLINE_COLOUR = '0';
    private static final String TILT = "tilt:";

    private final SpritePartLibrary parts;
    private final AssetColourPalette palette;

    SpriteFramePainter(SpritePartLibrary parts, AssetColourPalette palette) {
        this.parts = parts;
        this.palette = palette;
    }

    void paint(AssetSourceLine step, PixelCanvas frame) {
        switch (step.word(0)) {
            case "oval" -> fill(frame, oval(step), colour(step, 1));
            case "shape" -> fill(frame, polygon(step), colour(step, 1));
            case "line" -> line(step, frame, colour(step, 1));
            case "limb" -> limb(step, frame);
            case "outline" -> frame.stamp(CanvasTransforms.outlined(frame, colour(step, 1)), -1, -1);
            case "swap" -> swap(step, frame);
            case "rim" ->
                CanvasTransforms.paintRim(frame, colours(step, 1), colour(step, 2), step.integer(3), step.integer(4));
            default -> place(step, frame);
        }
    }

    private void place(AssetSourceLine step, PixelCanvas frame) {
        PixelCanvas part = parts.namedBy(step);
        int left = step.integer(1);
        int top = step.integer(2);
        List<String> words = step.words();
        for (String option : words.subList(3, words.size())) {
            switch (option) {
                case "mirror" -> part = part.mirrored();
                case "turn" -> part = CanvasTransforms.turnedClockwise(part);
                case "flip" ->
                    part = CanvasTransforms.turnedClockwise(CanvasTransforms.turnedClockwise(part))
                            .mirrored();
                case "edged" -> {
                    part = CanvasTransforms.outlined(part, OUTLINE_COLOUR);
                    left--;
                    top--;
                }
                default -> part = option.startsWith(TILT) ? tilted(part, option, step) : recoloured(part, option, step);
            }
        }
        frame.stamp(part, left, top);
    }

    private static PixelCanvas tilted(PixelCanvas part, String option, AssetSourceLine step) {
        String degrees = option.substring(TILT.length());
        if (!degrees.matches("-?\\d{1,3}")) {
            throw step.error("'" + option + "' needs whole degrees, such as tilt:-30");
        }
        return CanvasTransforms.tilted(part, Integer.parseInt(degrees));
    }

    /** A line in three shades, lit from the upper right, with an outline of its own. */
    private void limb(AssetSourceLine step, PixelCanvas frame) {
        String shades = colours(step, 1);
        if (shades.length() != 3) {
            throw step.error("a limb needs three shades, darkest first, not '" + shades + "'");
        }
        PixelCanvas limb = new PixelCanvas(frame.width(), frame.height());
        line(step, limb, shades.charAt(1));
        CanvasTransforms.paintRim(limb, shades.substring(1, 2), shades.charAt(2), 1, -1);
        CanvasTransforms.paintRim(limb, shades.substring(1, 2), shades.charAt(0), -1, 1);
        frame.stamp(CanvasTransforms.outlined(limb, OUTLINE_COLOUR), -1, -1);
    }

    private static void line(AssetSourceLine step, PixelCanvas frame, char colour) {
        double reach = step.integer(2) / 2.0;
        // A line of odd width runs through the middles of pixels, and one of even width between them.
        double middle = step.integer(2) % 2 == 0 ? 0.5 : 0;
        int at = 3;
        do {
            Line2D piece = new Line2D.Double(
                    step.integer(at), step.integer(at + 1), step.integer(at + 2), step.integer(at + 3));
            for (int y = 0; y < frame.height(); y++) {
                for (int x = 0; x < frame.width(); x++) {
                    if (piece.ptSegDist(x + middle, y + middle) <= reach) {
                        frame.set(x, y, colour);
                    }
                }
            }
            at += 2;
        } while (at + 2 < step.words().size());
    }

    private void swap(AssetSourceLine step, PixelCanvas frame) {
        int top = step.words().size() > 2 ? step.integer(2) : 0;
        PixelCanvas swapped = recoloured(frame, step.word(1), step);
        for (int y = Math.max(top, 0); y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                frame.set(x, y, swapped.get(x, y));
            }
        }
    }

    private PixelCanvas recoloured(PixelCanvas picture, String rule, AssetSourceLine step) {
        String[] sides = rule.split(">", -1);
        if (sides.length != 2 || sides[0].length() != sides[1].length()) {
            throw step.error("'" + rule + "' is neither an option nor a swap of colours such as 78>56");
        }
        return CanvasTransforms.recoloured(picture, requireInPalette(sides[0], step), requireInPalette(sides[1], step));
    }

    private static Shape oval(AssetSourceLine step) {
        int width = step.integer(4);
        int height = step.words().size() > 5 ? step.integer(5) : width;
        int left = step.integer(2) - width / 2;
        int top = step.integer(3) - height / 2;
        return new Ellipse2D.Double(left, top, width, height);
    }

    private static Shape polygon(AssetSourceLine step) {
        Polygon polygon = new Polygon();
        for (int i = 2; i < step.words().size(); i += 2) {
            polygon.addPoint(step.integer(i), step.integer(i + 1));
        }
        if (polygon.npoints < 3) {
            throw step.error("a shape needs at least three corners");
        }
        return polygon;
    }

    /** Tests each pixel's centre, because Java's own rasteriser may differ between machines. */
    private static void fill(PixelCanvas frame, Shape shape, char colour) {
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                if (shape.contains(x + 0.5, y + 0.5)) {
                    frame.set(x, y, colour);
                }
            }
        }
    }

    private char colour(AssetSourceLine step, int index) {
        String letters = colours(step, index);
        if (letters.length() != 1) {
            throw step.error("expected one colour, not '" + letters + "'");
        }
        return letters.charAt(0);
    }

    private String colours(AssetSourceLine step, int index) {
        return requireInPalette(step.word(index), step);
    }

    private String requireInPalette(String letters, AssetSourceLine step) {
        for (int i = 0; i < letters.length(); i++) {
            if (!palette.has(letters.charAt(i))) {
                throw step.error("'" + letters.charAt(i) + "' is not in the palette");
            }
        }
        return letters;
    }
}
