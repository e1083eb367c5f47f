package patternkeep.assets.pixels;

import java.util.Arrays;

/** An image whose pixels are palette letters. The origin is the top left. Drawing outside the image has no effect. */
public final class PixelCanvas {
    public static final char CLEAR = '.';

    private final int width;
    private final int height;
    private final char[] letters;

    public PixelCanvas(int width, int height) {
        this.width = width;
        this.height = height;
        this.letters = new char[width * height];
        Arrays.fill(letters, CLEAR);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public char get(int x, int y) {
        return contains(x, y) ? letters[y * width + x] : CLEAR;
    }

    public void set(int x, int y, char letter) {
        if (contains(x, y)) {
            letters[y * width + x] = letter;
        }
    }

    /** Draws the other picture over this one; its clear pixels leave this one showing. */
    public void stamp(PixelCanvas other, int left, int top) {
        for (int y = 0; y < other.height; y++) {
            for (int x = 0; x < other.width; x++) {
                if (other.get(x, y) != CLEAR) {
                    set(left + x, top + y, other.get(x, y));
                }
            }
        }
    }

    public PixelCanvas mirrored() {
        PixelCanvas mirror = new PixelCanvas(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                mirror.set(width - 1 - x, y, get(x, y));
            }
        }
        return mirror;
    }

    private boolean contains(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height;
    }
}
