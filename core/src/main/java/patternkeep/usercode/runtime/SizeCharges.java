package patternkeep.usercode.runtime;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The meter cannot count inside the JDK. So before such a call, it charges for the size of what the call gets. */
public final class SizeCharges {
    static final int CHARACTERS_IN_AN_ITEM = 8;
    private static final int PAIRS_IN_AN_ITEM = 16;

    private SizeCharges() {}

    /** Charges for a value and everything in it, because {@code equals} and {@code toString} read all of that. */
    public static void chargeContents(@Nullable Object value) {
        chargeContents(value, 0);
    }

    private static void chargeContents(@Nullable Object value, int depth) {
        if (value == null || value instanceof Number) {
            return;
        }
        if (depth > StepMeter.MAX_DEPTH) {
            StepMeter.current()
                    .stop("collections are nested more than " + StepMeter.MAX_DEPTH
                            + " deep. Does a collection hold itself?");
        }
        StepMeter.chargeItems(sizeOf(value));
        if (value instanceof Collection<?> items) {
            items.forEach(item -> chargeContents(item, depth + 1));
        } else if (value instanceof Object[] items) {
            Arrays.asList(items).forEach(item -> chargeContents(item, depth + 1));
        } else if (value instanceof Map<?, ?> map) {
            map.entrySet().forEach(entry -> chargeContents(entry, depth));
        } else if (value instanceof Map.Entry<?, ?> entry) {
            chargeContents(entry.getKey(), depth + 1);
            chargeContents(entry.getValue(), depth + 1);
        } else if (value instanceof Optional<?> optional) {
            chargeContents(optional.orElse(null), depth + 1);
        }
    }

    /** For a call that may compare each item of one value with each item of the other. */
    public static void chargePairs(@Nullable Object first, @Nullable Object second) {
        StepMeter.chargeItems(sizeOf(first) * sizeOf(second) / PAIRS_IN_AN_ITEM);
    }

    /** Charges for {@code new int[a][b]}, with its inner arrays. */
    public static void chargeDimensions(int[] lengths) {
        long count = 1;
        for (int length : lengths) {
            count *= Math.max(0, length);
            StepMeter.chargeItems(count);
        }
    }

    private static long sizeOf(@Nullable Object value) {
        if (value instanceof CharSequence text) {
            return text.length() / CHARACTERS_IN_AN_ITEM;
        }
        if (value instanceof Collection<?> items) {
            return items.size();
        }
        if (value instanceof Map<?, ?> map) {
            return map.size();
        }
        if (value instanceof Map.Entry<?, ?> || value instanceof Optional<?>) {
            return 1;
        }
        return value != null && value.getClass().isArray() ? Array.getLength(value) : 0;
    }
}
