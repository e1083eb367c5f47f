package patternkeep.tools.tiled;

/** A rectangle of cells. */
record Area(int left, int top, int width, int height) {
    static final Area EMPTY = new Area(0, 0, 0, 0);

    boolean isEmpty() {
        return width == 0 || height == 0;
    }

    int cells() {
        return width * height;
    }

    boolean contains(long column, long row) {
        return column >= left && column < left + width && row >= top && row < top + height;
    }

    /** The smallest area that holds both. */
    Area with(Area other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        int newLeft = Math.min(left, other.left);
        int newTop = Math.min(top, other.top);
        int right = Math.max(left + width, other.left + other.width);
        int bottom = Math.max(top + height, other.top + other.height);
        return new Area(newLeft, newTop, right - newLeft, bottom - newTop);
    }
}
