package patternkeep.lens.reflect;

import static patternkeep.lens.reflect.ReflectedFieldName.CREATURE_IDENTITY;
import static patternkeep.lens.reflect.ReflectedFieldName.FLAT_SHIELD_POINTS;
import static patternkeep.lens.reflect.ReflectedFieldName.GLASS_SHIELD_MAX_POINTS;
import static patternkeep.lens.reflect.ReflectedFieldName.IDENTITY_NAME;
import static patternkeep.lens.reflect.ReflectedFieldName.MIRROR_SHIELD_SHARE;
import static patternkeep.lens.reflect.ReflectedFieldName.PERCENT_SHIELD_SHARE;
import static patternkeep.lens.reflect.ReflectedFieldName.PERCENT_VALUE;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import patternkeep.usercode.runtime.RunawayError;
import patternkeep.usercode.runtime.UserCodeException;

/** Formats objects as short text. It never calls their {@code toString}, which could change the game or throw. */
public final class LensValueFormatter {
    private static final int MAX_ITEMS = 4;
    private static final int MAX_FIELDS = 5;
    private static final int MAX_TEXT_LENGTH = 80;
    private static final MathContext DIGITS = new MathContext(6);

    private LensValueFormatter() {}

    /** A name that stays the same while the object lives, such as "Shield 30%" or "Health". */
    public static String label(Object object) {
        ReflectedObject reflected = new ReflectedObject(object);
        return reflected
                .find(CREATURE_IDENTITY)
                .map(identity -> shorten(identity.get(IDENTITY_NAME).asWords()))
                .or(() -> reflected.find(PERCENT_SHIELD_SHARE).map(share -> "Shield " + percent(share)))
                .or(() -> reflected.find(MIRROR_SHIELD_SHARE).map(share -> "Mirror " + percent(share)))
                .or(() -> reflected.find(FLAT_SHIELD_POINTS).map(points -> "Flat " + points.asLong()))
                .or(() -> reflected.find(GLASS_SHIELD_MAX_POINTS).map(points -> "Glass " + points.asLong()))
                .orElseGet(() -> defaultLabel(reflected));
    }

    private static String percent(ReflectedObject share) {
        return share.get(PERCENT_VALUE).asLong() + "%";
    }

    /** The name of the class, followed by the object's own name if it has a string field called "name". */
    private static String defaultLabel(ReflectedObject object) {
        if (object.value() instanceof Enum<?> constant) {
            return constant.name();
        }
        String type = object.type().name();
        ReflectedObject field = object.fields().get("name");
        return field != null && field.value() instanceof String name ? type + " " + shorten(name) : type;
    }

    /** The current value. A small object shows its fields, and a large one only its label. */
    public static String format(@Nullable Object object) {
        if (object == null || isSimple(object)) {
            return formatBriefly(object);
        }
        if (object.getClass().isArray()) {
            return formatArray(object);
        }
        if (ReflectedClass.isLibrary(object.getClass())) {
            return formatLibraryObject(object);
        }
        Map<String, ReflectedObject> fields = new ReflectedObject(object).fields();
        boolean small = !fields.isEmpty()
                && fields.size() <= MAX_FIELDS
                && !object.getClass().isHidden();
        if (!small || !fields.values().stream().allMatch(field -> isSimple(field.value()))) {
            return label(object);
        }
        StringJoiner shown =
                new StringJoiner(", ", ReflectedClass.ofObject(object).name() + "(", ")");
        fields.forEach((name, field) -> shown.add(name + "=" + formatBriefly(field.value())));
        return shown.toString();
    }

    /** A user's own exception is not asked for its message. The step meter's exceptions show their cause. */
    public static String formatException(Throwable fault) {
        if (fault instanceof UserCodeException && fault.getCause() != null) {
            return formatException(fault.getCause());
        }
        if (fault instanceof RunawayError) {
            // The second sentence is advice, which the failure screen has shown.
            return "an error: " + String.valueOf(fault.getMessage()).split("\\. ", 2)[0];
        }
        String message = ReflectedClass.isLibrary(fault.getClass()) ? fault.getMessage() : null;
        return ReflectedClass.ofObject(fault).name() + (message == null ? "" : ": " + shorten(message));
    }

    private static String formatLibraryObject(Object object) {
        if (object instanceof Optional<?> optional) {
            return optional.map(LensValueFormatter::formatBriefly).orElse("empty");
        }
        if (object instanceof List<?> || object instanceof EnumSet<?>) {
            return formatArray(((Collection<?>) object).toArray());
        }
        // Other collections show only their size, because their order may change from run to run.
        if (object instanceof Collection<?> items) {
            return "{size " + items.size() + "}";
        }
        return object instanceof Map<?, ?> map ? "{size " + map.size() + "}" : label(object);
    }

    private static String formatArray(Object array) {
        int size = Array.getLength(array);
        StringJoiner shown = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < Math.min(size, MAX_ITEMS); i++) {
            shown.add(formatBriefly(Array.get(array, i)));
        }
        if (size > MAX_ITEMS) {
            shown.add("and " + (size - MAX_ITEMS) + " more");
        }
        return shown.toString();
    }

    private static boolean isSimple(@Nullable Object object) {
        return object instanceof String
                || object instanceof Boolean
                || object instanceof Character
                || object instanceof Enum<?>
                || (object instanceof Number && ReflectedClass.isLibrary(object.getClass()));
    }

    private static String formatBriefly(@Nullable Object object) {
        if (object == null) {
            return "null";
        }
        if (object instanceof String text) {
            return '"' + shorten(text) + '"';
        }
        if (object instanceof Double || object instanceof Float) {
            return formatDecimal(((Number) object).doubleValue());
        }
        return isSimple(object) && !(object instanceof Enum<?>) ? object.toString() : label(object);
    }

    private static String formatDecimal(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        if (number == (long) number) {
            return Long.toString((long) number);
        }
        return new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
    }

    private static String shorten(String text) {
        if (text.codePointCount(0, text.length()) <= MAX_TEXT_LENGTH) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, MAX_TEXT_LENGTH)) + "...";
    }
}
