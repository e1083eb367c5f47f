package patternkeep.assets.scenery;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.List;
import patternkeep.assets.pixels.AssetSourceLine;
import patternkeep.assets.pixels.PixelCanvas;

/** Runs the steps of one picture in a {@code .paint} file. */
final class PaintFileInterpreter {
    private final CanvasBrush brush;
    private final SceneryToolPictureLibrary library;

    PaintFileInterpreter(CanvasBrush brush, SceneryToolPictureLibrary library) {
        this.brush = brush;
        this.library = library;
    }

    void execute(AssetSourceLine step) {
        switch (step.word(0)) {
            case "only" ->
                brush.paintOnlyOver(
                        step.word(1).equals(CanvasBrush.ANY_COLOUR) ? CanvasBrush.ANY_COLOUR : letters(step, 1));
            case "rect" -> brush.fill(ink(step), PaintShapeParser.box(step));
            case "oval" -> brush.fill(ink(step), PaintShapeParser.oval(step));
            case "arch" -> brush.fill(ink(step), PaintShapeParser.arch(step));
            case "poly" -> brush.fill(ink(step), PaintShapeParser.polygon(step));
            case "disc" -> brush.fill(ink(step), wheel(step).disc(readSize(step, 4)));
            case "beads" -> fill(step, wheel(step).beads(step.integer(4), readSize(step, 5), readSize(step, 6)));
            case "spokes" -> spokes(step);
            case "line" -> line(step);
            case "stamp" -> stamp(library.drawing(step.word(1), step), step);
            case "flip" -> stamp(library.drawing(step.word(1), step).mirrored(), step);
            case "scatter" -> scatter(step);
            case "mirror" -> mirror();
            case "upend" -> flipVertically();
            case "outline" -> new OutlineAndBevelPainter(brush).outline(ink(step));
            case "bevel" ->
                new OutlineAndBevelPainter(brush).bevel(ink(step), library.readInk(step, 2), letters(step, 3));
            case "swap" -> swap(step);
            case "rim" -> rim(step);
            case "fade" -> brush.fillRegion(ink(step), SceneryPixelMask.fade(step.integer(2), step.integer(3)));
            case "glow" -> glow(step);
            case "cloud" -> cloud(step);
            case "ridge" -> ridge(step);
            case "rocks" -> rocks(step);
            case "tree" -> tree(step);
            default -> throw step.error("there is no step called '" + step.word(0) + "'");
        }
    }

    private void spokes(AssetSourceLine step) {
        fill(step, wheel(step).spokes(step.integer(4), readSize(step, 5), readSize(step, 6), readSize(step, 7)));
    }

    private void fill(AssetSourceLine step, List<Shape> shapes) {
        shapes.forEach(shape -> brush.fill(ink(step), shape));
    }

    private static RadialShapes wheel(AssetSourceLine step) {
        return new RadialShapes(step.integer(2), step.integer(3));
    }

    private void line(AssetSourceLine step) {
        for (Line2D part : PaintShapeParser.path(step)) {
            brush.drawLine(ink(step), part.getX1(), part.getY1(), part.getX2(), part.getY2());
        }
    }

    private void stamp(PixelCanvas drawing, AssetSourceLine step) {
        int i = 2;
        do {
            brush.stamp(drawing, step.integer(i), step.integer(i + 1));
            i += 2;
        } while (i < step.words().size());
    }

    private void scatter(AssetSourceLine step) {
        PixelCanvas drawing = library.drawing(step.word(1), step);
        Rectangle box = PaintShapeParser.box(step);
        int seed = step.integer(7);
        for (int i = 0; i < step.integer(6); i++) {
            int x = box.x + (int) (box.width * SeamlessNoise.hash(seed, i, 0));
            int y = box.y + (int) (box.height * SeamlessNoise.hash(seed, i, 1));
            brush.stamp(drawing, x, y);
        }
    }

    private void mirror() {
        PaintSource reflection = (x, y) -> brush.colourAt(brush.width() - 1 - x, y);
        brush.fillRegion(reflection, (x, y) -> x >= brush.width() / 2);
    }

    private void flipVertically() {
        PixelCanvas upended = new PixelCanvas(brush.width(), brush.height());
        for (int y = 0; y < upended.height(); y++) {
            for (int x = 0; x < upended.width(); x++) {
                upended.set(x, y, brush.colourAt(x, upended.height() - 1 - y));
            }
        }
        brush.fillRegion(PaintSource.repeating(upended), (x, y) -> true);
    }

    private void swap(AssetSourceLine step) {
        String from = letters(step, 1);
        String to = letters(step, 2);
        if (from.length() != to.length()) {
            throw step.error("expected as many new colours as old ones");
        }
        PaintSource swapped = (x, y) -> to.charAt(from.indexOf(brush.colourAt(x, y)));
        brush.fillRegion(swapped, (x, y) -> from.indexOf(brush.colourAt(x, y)) >= 0);
    }

    private void rim(AssetSourceLine step) {
        int towardX = step.integer(2);
        int towardY = step.integer(3);
        String neighbours = letters(step, 4);
        brush.fillRegion(ink(step), (x, y) -> neighbours.indexOf(brush.colourAt(x + towardX, y + towardY)) >= 0);
    }

    private void glow(AssetSourceLine step) {
        brush.fillRegion(
                ink(step), SceneryPixelMask.glow(step.integer(2), step.integer(3), step.integer(4), step.integer(5)));
    }

    private void cloud(AssetSourceLine step) {
        brush.fillRegion(
                ink(step),
                SceneryPixelMask.cloud(noise(step, 5), step.integer(2), readSize(step, 3), step.integer(4) / 100.0));
    }

    private void ridge(AssetSourceLine step) {
        new MountainRidgePainter(noise(step, 5), step.integer(3), step.integer(4))
                .paint(brush, ink(step), library.readInk(step, 2));
    }

    private void rocks(AssetSourceLine step) {
        RockTexturePainter rocks = new RockTexturePainter(step.integer(6), readSize(step, 4), readSize(step, 5));
        rocks.paintFaces(brush, ink(step), step.integer(2), step.integer(3));
    }

    private void tree(AssetSourceLine step) {
        DeadTreePainter tree = new DeadTreePainter(brush, ink(step), step.integer(6));
        tree.paintLimb(step.integer(2), step.integer(3), 0, readSize(step, 4), readSize(step, 5));
    }

    private SeamlessNoise noise(AssetSourceLine step, int first) {
        return new SeamlessNoise(
                step.integer(first + 2), brush.width(), readSize(step, first), readSize(step, first + 1));
    }

    private PaintSource ink(AssetSourceLine step) {
        return library.readInk(step, 1);
    }

    private String letters(AssetSourceLine step, int index) {
        return library.readColours(step, index);
    }

    static int readSize(AssetSourceLine line, int index) {
        int size = line.integer(index);
        if (size < 1) {
            throw line.error("expected a size of 1 or more, not " + size);
        }
        return size;
    }
}
