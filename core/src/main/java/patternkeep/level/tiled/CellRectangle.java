package patternkeep.level.tiled;

/** A rectangle of map cells. */
public record CellRectangle(int left, int top, int width, int height) {
    public static final CellRectangle EMPTY = new CellRectangle(0, 0, 0, 0);

    public boolean isEmpty() {
        return width == 0 || height == 0;
    }

    public int cellCount() {
        return width * height;
    }

    boolean contains(long column, long row) {
        return column >= left && column < left + width && row >= top && row < top + height;
    }

    /** The smallest rectangle that contains both. */
    public CellRectangle union(CellRectangle other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        int newLeft = Math.min(left, other.left);
        int newTop = Math.min(top, other.top);
        int right = Math.max(left + width, other.left + other.width);
        int bottom = Math.max(top + height, other.top + other.height);
        return new CellRectangle(newLeft, newTop, right - newLeft, bottom - newTop);
    }
}
