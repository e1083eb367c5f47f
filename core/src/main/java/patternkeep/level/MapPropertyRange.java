package patternkeep.level;

import java.util.Optional;
import java.util.regex.Pattern;

/** The numbers that a property may hold, both ends included. */
record MapPropertyRange(int min, int max) {
    static final MapPropertyRange PERCENT = new MapPropertyRange(0, 100);

    /** Stricter than Java's own parser, which also takes "NaN", "1d" and "0x1p3". */
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?([0-9]{1,20}(\\.[0-9]{0,20})?|\\.[0-9]{1,20})([eE][+-]?[0-9]{1,3})?");

    Optional<Double> parseDouble(String text) {
        return Optional.of(text.strip())
                .filter(NUMBER.asMatchPredicate())
                .map(Double::valueOf)
                .filter(number -> number >= min && number <= max);
    }

    Optional<Integer> parseInt(String text) {
        return parseDouble(text).filter(number -> number % 1 == 0).map(Double::intValue);
    }

    @Override
    public String toString() {
        return "from " + min + " to " + max;
    }
}
