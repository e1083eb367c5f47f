package patternkeep.tools.tiled;

/**
 * One image, cut into a grid of tiles.
 *
 * @param first the picture of tile 0
 */
record Sheet(Picture first, int spacing, int columns, int count) {
    Picture picture(int id) {
        int x = start(first.x(), first.width(), id % columns);
        int y = start(first.y(), first.height(), id / columns);
        return new Picture(first.file(), first.place(), x, y, first.width(), first.height());
    }

    private int start(int margin, int length, long index) {
        return (int) Math.min(Limits.PIXELS, margin + index * (length + spacing));
    }
}
