package patternkeep.rules;

/** The world's only source of random numbers (SplitMix64). Its whole state is one number, so a snapshot can hold it. */
public final class SeededRandom {
    private long state;

    public SeededRandom(long state) {
        this.state = state;
    }

    public long state() {
        return state;
    }

    /** A whole number from {@code lowest} to {@code highest}, both included. */
    public int nextInt(int lowest, int highest) {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return (int) (lowest + Math.floorMod(mixed ^ (mixed >>> 31), (long) highest - lowest + 1));
    }
}
