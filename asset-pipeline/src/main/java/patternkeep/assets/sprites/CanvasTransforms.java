package patternkeep.assets.sprites;

import static patternkeep.assets.pixels.PixelCanvas.CLEAR;

import patternkeep.assets.pixels.PixelCanvas;

/** Transforms a whole picture. All methods but {@link #paintRim} return a copy, because frames share their parts. */
final class CanvasTransforms {
    private CanvasTransforms() {}

    /** One pixel larger on every side. Corners stay clear, and an edge that has the colour already is not doubled. */
    static PixelCanvas outlined(PixelCanvas picture, char colour) {
        PixelCanvas result = new PixelCanvas(picture.width() + 2, picture.height() + 2);
        PixelCanvas shadow = draw(picture.width(), picture.height(), (x, y) -> {
            char letter = picture.get(x, y);
            return letter == CLEAR || letter == colour ? CLEAR : colour;
        });
        result.stamp(shadow, 1, 0);
        result.stamp(shadow, 0, 1);
        result.stamp(shadow, 2, 1);
        result.stamp(shadow, 1, 2);
        result.stamp(picture, 1, 1);
        return result;
    }

    /** Each letter of {@code from} becomes the letter at the same index in {@code to}. */
    static PixelCanvas recoloured(PixelCanvas picture, String from, String to) {
        return draw(picture.width(), picture.height(), (x, y) -> {
            int index = from.indexOf(picture.get(x, y));
            return index < 0 ? picture.get(x, y) : to.charAt(index);
        });
    }

    /** A quarter turn clockwise. */
    static PixelCanvas turnedClockwise(PixelCanvas picture) {
        int width = picture.height();
        int height = picture.width();
        return draw(width, height, (x, y) -> picture.get(y, width - 1 - x));
    }

    /** Turned clockwise about its centre. The size stays, so the picture needs a clear margin. */
    static PixelCanvas tilted(PixelCanvas picture, int degrees) {
        double sin = StrictMath.sin(Math.toRadians(degrees));
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double middleX = (picture.width() - 1) / 2.0;
        double middleY = (picture.height() - 1) / 2.0;
        return draw(picture.width(), picture.height(), (x, y) -> {
            double fromX = middleX + (x - middleX) * cos + (y - middleY) * sin;
            double fromY = middleY - (x - middleX) * sin + (y - middleY) * cos;
            return picture.get((int) Math.round(fromX), (int) Math.round(fromY));
        });
    }

    static PixelCanvas enlarged(PixelCanvas picture, int times) {
        return draw(picture.width() * times, picture.height() * times, (x, y) -> picture.get(x / times, y / times));
    }

    /** Lights or shades one side, in place: paints the given colours where the pixel at the offset is clear. */
    static void paintRim(PixelCanvas picture, String colours, char paint, int dx, int dy) {
        PixelCanvas rim = draw(picture.width(), picture.height(), (x, y) -> {
            boolean onRim = colours.indexOf(picture.get(x, y)) >= 0 && picture.get(x + dx, y + dy) == CLEAR;
            return onRim ? paint : CLEAR;
        });
        picture.stamp(rim, 0, 0);
    }

    private static PixelCanvas draw(int width, int height, Pixels pixels) {
        PixelCanvas result = new PixelCanvas(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                result.set(x, y, pixels.at(x, y));
            }
        }
        return result;
    }

    private interface Pixels {
        char at(int x, int y);
    }
}
