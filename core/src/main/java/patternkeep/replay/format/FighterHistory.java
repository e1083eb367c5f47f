package patternkeep.replay.format;

/**
 * What happened to a fighter in earlier levels that keeps it from setting records.
 *
 * @param madeStronger whether the console or a what-if gave it a level, a boon, a weapon or an upgrade
 */
public record FighterHistory(boolean usedUserClass, boolean madeStronger) {
    public static final FighterHistory CLEAN = new FighterHistory(false, false);

    static final int MAX_CODE = 3;

    int code() {
        return (usedUserClass ? 1 : 0) + (madeStronger ? 2 : 0);
    }

    static FighterHistory fromCode(int code) {
        return new FighterHistory((code & 1) != 0, (code & 2) != 0);
    }
}
