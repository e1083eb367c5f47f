package patternkeep.workshop.scenery;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.List;
import patternkeep.workshop.pixels.Canvas;
import patternkeep.workshop.pixels.SourceLine;

/** Carries out the steps of one picture in a {@code .paint} file. */
final class Painter {
    private final Brush brush;
    private final Sketchbook book;

    Painter(Brush brush, Sketchbook book) {
        this.brush = brush;
        this.book = book;
    }

    void follow(SourceLine step) {
        switch (step.word(0)) {
            case "only" -> brush.coverOnly(step.word(1).equals(Brush.ANY_COLOUR) ? Brush.ANY_COLOUR : letters(step, 1));
            case "rect" -> brush.fill(ink(step), Shapes.box(step));
            case "oval" -> brush.fill(ink(step), Shapes.oval(step));
            case "arch" -> brush.fill(ink(step), Shapes.arch(step));
            case "poly" -> brush.fill(ink(step), Shapes.polygon(step));
            case "disc" -> brush.fill(ink(step), wheel(step).disc(size(step, 4)));
            case "beads" -> fill(step, wheel(step).beads(step.integer(4), size(step, 5), size(step, 6)));
            case "spokes" -> spokes(step);
            case "line" -> line(step);
            case "stamp" -> stamp(book.drawing(step.word(1), step), step);
            case "flip" -> stamp(book.drawing(step.word(1), step).mirrored(), step);
            case "scatter" -> scatter(step);
            case "mirror" -> mirror();
            case "upend" -> upend();
            case "outline" -> new Edges(brush).outline(ink(step));
            case "bevel" -> new Edges(brush).bevel(ink(step), book.ink(step, 2), letters(step, 3));
            case "swap" -> swap(step);
            case "rim" -> rim(step);
            case "fade" -> brush.cover(ink(step), Region.fade(step.integer(2), step.integer(3)));
            case "glow" -> glow(step);
            case "cloud" -> cloud(step);
            case "ridge" -> ridge(step);
            case "rocks" -> rocks(step);
            case "tree" -> tree(step);
            default -> throw step.fault("there is no step called '" + step.word(0) + "'");
        }
    }

    private void spokes(SourceLine step) {
        fill(step, wheel(step).spokes(step.integer(4), size(step, 5), size(step, 6), size(step, 7)));
    }

    private void fill(SourceLine step, List<Shape> shapes) {
        shapes.forEach(shape -> brush.fill(ink(step), shape));
    }

    private static Wheel wheel(SourceLine step) {
        return new Wheel(step.integer(2), step.integer(3));
    }

    private void line(SourceLine step) {
        for (Line2D part : Shapes.path(step)) {
            brush.line(ink(step), part.getX1(), part.getY1(), part.getX2(), part.getY2());
        }
    }

    private void stamp(Canvas drawing, SourceLine step) {
        int i = 2;
        do {
            brush.stamp(drawing, step.integer(i), step.integer(i + 1));
            i += 2;
        } while (i < step.words().size());
    }

    private void scatter(SourceLine step) {
        Canvas drawing = book.drawing(step.word(1), step);
        Rectangle box = Shapes.box(step);
        int seed = step.integer(7);
        for (int i = 0; i < step.integer(6); i++) {
            int x = box.x + (int) (box.width * Noise.chance(seed, i, 0));
            int y = box.y + (int) (box.height * Noise.chance(seed, i, 1));
            brush.stamp(drawing, x, y);
        }
    }

    private void mirror() {
        Ink reflection = (x, y) -> brush.colourAt(brush.width() - 1 - x, y);
        brush.cover(reflection, (x, y) -> x >= brush.width() / 2);
    }

    private void upend() {
        Canvas upended = new Canvas(brush.width(), brush.height());
        for (int y = 0; y < upended.height(); y++) {
            for (int x = 0; x < upended.width(); x++) {
                upended.set(x, y, brush.colourAt(x, upended.height() - 1 - y));
            }
        }
        brush.cover(Ink.pattern(upended), (x, y) -> true);
    }

    private void swap(SourceLine step) {
        String from = letters(step, 1);
        String to = letters(step, 2);
        if (from.length() != to.length()) {
            throw step.fault("expected as many new colours as old ones");
        }
        Ink swapped = (x, y) -> to.charAt(from.indexOf(brush.colourAt(x, y)));
        brush.cover(swapped, (x, y) -> from.indexOf(brush.colourAt(x, y)) >= 0);
    }

    private void rim(SourceLine step) {
        int towardX = step.integer(2);
        int towardY = step.integer(3);
        String neighbours = letters(step, 4);
        brush.cover(ink(step), (x, y) -> neighbours.indexOf(brush.colourAt(x + towardX, y + towardY)) >= 0);
    }

    private void glow(SourceLine step) {
        brush.cover(ink(step), Region.glow(step.integer(2), step.integer(3), step.integer(4), step.integer(5)));
    }

    private void cloud(SourceLine step) {
        brush.cover(ink(step), Region.cloud(noise(step, 5), step.integer(2), size(step, 3), step.integer(4) / 100.0));
    }

    private void ridge(SourceLine step) {
        new Ridge(noise(step, 5), step.integer(3), step.integer(4)).paint(brush, ink(step), book.ink(step, 2));
    }

    private void rocks(SourceLine step) {
        Rocks rocks = new Rocks(step.integer(6), size(step, 4), size(step, 5));
        rocks.paintFaces(brush, ink(step), step.integer(2), step.integer(3));
    }

    private void tree(SourceLine step) {
        DeadTree tree = new DeadTree(brush, ink(step), step.integer(6));
        tree.grow(step.integer(2), step.integer(3), 0, size(step, 4), size(step, 5));
    }

    private Noise noise(SourceLine step, int first) {
        return new Noise(step.integer(first + 2), brush.width(), size(step, first), size(step, first + 1));
    }

    private Ink ink(SourceLine step) {
        return book.ink(step, 1);
    }

    private String letters(SourceLine step, int index) {
        return book.letters(step, index);
    }

    static int size(SourceLine line, int index) {
        int size = line.integer(index);
        if (size < 1) {
            throw line.fault("expected a size of 1 or more, not " + size);
        }
        return size;
    }
}
