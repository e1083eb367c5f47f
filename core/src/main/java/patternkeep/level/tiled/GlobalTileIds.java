package patternkeep.level.tiled;

/** Splits a global tile id ("gid"): the top four bits are the flips, and the rest say which tile it is. */
public final class GlobalTileIds {
    private static final int HORIZONTAL = 1 << 31;
    private static final int VERTICAL = 1 << 30;
    private static final int DIAGONAL = 1 << 29;
    private static final int HEXAGONAL_TURN = 1 << 28;

    public static final int MAX_ID = HEXAGONAL_TURN - 1;

    /** With its flips, a global tile id is an unsigned 32-bit number. */
    public static final long MAX_GID = 0xFFFF_FFFFL;

    private GlobalTileIds() {}

    /** Whether the id stands for no tile. */
    public static boolean isEmpty(int gid) {
        return withoutFlips(gid) == 0;
    }

    public static int withoutFlips(int gid) {
        return gid & MAX_ID;
    }

    public static boolean isFlippedHorizontally(int gid) {
        return (gid & HORIZONTAL) != 0;
    }

    public static boolean isFlippedVertically(int gid) {
        return (gid & VERTICAL) != 0;
    }

    /** Swaps x and y, before the other two flips apply. */
    public static boolean isFlippedDiagonally(int gid) {
        return (gid & DIAGONAL) != 0;
    }

    /** Replaces the id and keeps the flips. */
    public static int withId(int gid, int id) {
        return (gid & ~MAX_ID) | id;
    }
}
