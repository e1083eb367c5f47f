package patternkeep.tools.tiled;

/** Takes apart a global tile id, whose top four bits say how the tile is turned. */
public final class Flips {
    private static final int HORIZONTAL = 1 << 31;
    private static final int VERTICAL = 1 << 30;
    private static final int DIAGONAL = 1 << 29;
    private static final int HEXAGONAL_TURN = 1 << 28;

    static final int LARGEST_ID = HEXAGONAL_TURN - 1;

    private Flips() {}

    /** The id without its flips; 0 is an empty cell. */
    public static int id(int gid) {
        return gid & LARGEST_ID;
    }

    public static boolean horizontal(int gid) {
        return (gid & HORIZONTAL) != 0;
    }

    public static boolean vertical(int gid) {
        return (gid & VERTICAL) != 0;
    }

    /** Swaps x and y, before the other two flips apply. */
    public static boolean diagonal(int gid) {
        return (gid & DIAGONAL) != 0;
    }

    /** Another tile, turned the same way. */
    static int withId(int gid, int id) {
        return (gid & ~LARGEST_ID) | id;
    }
}
