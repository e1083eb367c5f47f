package patternkeep.workshop.scenery;

import java.awt.Rectangle;
import java.awt.Shape;
import patternkeep.workshop.pixels.Canvas;

/** Puts ink on one canvas, through a stencil of the colours that it may cover. */
final class Brush {
    static final String ANY_COLOUR = "*";

    private final Canvas canvas;
    private final boolean wraps;
    private String stencil = ANY_COLOUR;

    /** A brush that wraps carries on at the left edge when it passes the right, so the picture has no seam. */
    Brush(Canvas canvas, boolean wraps) {
        this.canvas = canvas;
        this.wraps = wraps;
    }

    int width() {
        return canvas.width();
    }

    int height() {
        return canvas.height();
    }

    void coverOnly(String letters) {
        stencil = letters;
    }

    char colourAt(int x, int y) {
        return canvas.get(column(x), y);
    }

    void dab(Ink ink, int x, int y) {
        if (stencil.equals(ANY_COLOUR) || stencil.indexOf(colourAt(x, y)) >= 0) {
            canvas.set(column(x), y, ink.at(x, y));
        }
    }

    void fill(Ink ink, Shape shape) {
        Rectangle box = shape.getBounds();
        for (int y = box.y; y < box.y + box.height; y++) {
            for (int x = box.x; x < box.x + box.width; x++) {
                if (shape.contains(x + 0.5, y + 0.5)) {
                    dab(ink, x, y);
                }
            }
        }
    }

    /** Chooses every pixel before it paints any, so a region may depend on the picture as it was. */
    void cover(Ink ink, Region region) {
        boolean[] chosen = new boolean[width() * height()];
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = region.holds(i % width(), i / width());
        }
        for (int i = 0; i < chosen.length; i++) {
            if (chosen[i]) {
                dab(ink, i % width(), i / width());
            }
        }
    }

    void line(Ink ink, double fromX, double fromY, double toX, double toY) {
        int steps = (int) Math.ceil(Math.max(1, Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY))));
        for (int i = 0; i <= steps; i++) {
            double x = fromX + (toX - fromX) * i / steps;
            double y = fromY + (toY - fromY) * i / steps;
            dab(ink, (int) Math.round(x), (int) Math.round(y));
        }
    }

    void stamp(Canvas drawing, int left, int top) {
        Ink ink = (x, y) -> drawing.get(x - left, y - top);
        for (int y = top; y < top + drawing.height(); y++) {
            for (int x = left; x < left + drawing.width(); x++) {
                if (ink.at(x, y) != Canvas.CLEAR) {
                    dab(ink, x, y);
                }
            }
        }
    }

    private int column(int x) {
        return wraps ? Math.floorMod(x, width()) : x;
    }
}
