package patternkeep.level.tiled;

import java.util.regex.Pattern;

/** Reads numbers as Tiled writes them. */
public final class TiledNumberParser {
    /** A global tile id is an unsigned 32-bit number. */
    public static final long MAX_GID = 0xFFFF_FFFFL;

    /** Java alone would also take "Infinity", "0x1p4" and "16f". */
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private TiledNumberParser() {}

    /** NaN if it is no number, which fails every check of a range. */
    static double parse(String written) {
        String number = written.strip();
        return DECIMAL.matcher(number).matches() ? Double.parseDouble(number) : Double.NaN;
    }
}
