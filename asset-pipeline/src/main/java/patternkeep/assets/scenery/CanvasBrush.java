package patternkeep.assets.scenery;

import java.awt.Rectangle;
import java.awt.Shape;
import patternkeep.assets.pixels.PixelCanvas;

/** Paints on one canvas. It can be restricted to paint over certain colours only. */
final class CanvasBrush {
    static final String ANY_COLOUR = "*";

    private final PixelCanvas canvas;
    private final boolean wraps;
    private String paintableColours = ANY_COLOUR;

    /** If it wraps, painting past the right edge continues at the left edge, so the picture repeats without a seam. */
    CanvasBrush(PixelCanvas canvas, boolean wraps) {
        this.canvas = canvas;
        this.wraps = wraps;
    }

    int width() {
        return canvas.width();
    }

    int height() {
        return canvas.height();
    }

    void paintOnlyOver(String letters) {
        paintableColours = letters;
    }

    char colourAt(int x, int y) {
        return canvas.get(wrapX(x), y);
    }

    void paintPixel(PaintSource ink, int x, int y) {
        if (paintableColours.equals(ANY_COLOUR) || paintableColours.indexOf(colourAt(x, y)) >= 0) {
            canvas.set(wrapX(x), y, ink.colourAt(x, y));
        }
    }

    void fill(PaintSource ink, Shape shape) {
        Rectangle box = shape.getBounds();
        for (int y = box.y; y < box.y + box.height; y++) {
            for (int x = box.x; x < box.x + box.width; x++) {
                if (shape.contains(x + 0.5, y + 0.5)) {
                    paintPixel(ink, x, y);
                }
            }
        }
    }

    /** Selects all pixels before it paints any, so the region may depend on the picture's current colours. */
    void fillRegion(PaintSource ink, SceneryPixelMask region) {
        boolean[] chosen = new boolean[width() * height()];
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = region.contains(i % width(), i / width());
        }
        for (int i = 0; i < chosen.length; i++) {
            if (chosen[i]) {
                paintPixel(ink, i % width(), i / width());
            }
        }
    }

    void drawLine(PaintSource ink, double fromX, double fromY, double toX, double toY) {
        int steps = (int) Math.ceil(Math.max(1, Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY))));
        for (int i = 0; i <= steps; i++) {
            double x = fromX + (toX - fromX) * i / steps;
            double y = fromY + (toY - fromY) * i / steps;
            paintPixel(ink, (int) Math.round(x), (int) Math.round(y));
        }
    }

    void stamp(PixelCanvas drawing, int left, int top) {
        PaintSource ink = (x, y) -> drawing.get(x - left, y - top);
        for (int y = top; y < top + drawing.height(); y++) {
            for (int x = left; x < left + drawing.width(); x++) {
                if (ink.colourAt(x, y) != PixelCanvas.CLEAR) {
                    paintPixel(ink, x, y);
                }
            }
        }
    }

    private int wrapX(int x) {
        return wraps ? Math.floorMod(x, width()) : x;
    }
}
