package patternkeep.tools.lens.values;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Puts objects into a few words. It never calls {@code toString}: that is the game's code, and could do anything. */
public final class Looks {
    private static final int MOST_ITEMS = 4;
    private static final int MOST_FIELDS = 5;
    private static final int LONGEST_TEXT = 80;
    private static final MathContext DIGITS = new MathContext(6);

    private Looks() {}

    /** A name that stays the same while the object lives, such as "Shield 30%" or "Health". */
    public static String label(Object object) {
        Peek peek = new Peek(object);
        if (peek.is("Creature")) {
            return shortened(peek.get("identity").get("name").words());
        }
        if (peek.is("PercentShield")) {
            return "Shield " + peek.get("share").get("value").whole() + "%";
        }
        if (peek.is("MirrorShield")) {
            return "Mirror " + peek.get("share").get("value").whole() + "%";
        }
        if (peek.is("FlatShield")) {
            return "Flat " + peek.get("points").whole();
        }
        if (peek.is("GlassShield")) {
            return "Glass " + peek.get("full").whole();
        }
        if (object instanceof Enum<?> constant) {
            return constant.name();
        }
        String type = Shape.of(object.getClass()).name();
        return peek.get("name").value() instanceof String name ? type + " " + shortened(name) : type;
    }

    /** A value as it is now. A small object shows its fields, and a large one only its label. */
    public static String value(@Nullable Object object) {
        if (object == null || isSimple(object)) {
            return brief(object);
        }
        if (object.getClass().isArray()) {
            return list(Array.getLength(object), index -> Array.get(object, index));
        }
        if (Shape.isLibrary(object.getClass())) {
            return ofLibrary(object);
        }
        Map<String, Peek> fields = new Peek(object).fields();
        boolean small = !fields.isEmpty()
                && fields.size() <= MOST_FIELDS
                && !object.getClass().isHidden();
        if (!small || !fields.values().stream().allMatch(field -> isSimple(field.value()))) {
            return label(object);
        }
        StringJoiner shown = new StringJoiner(", ", Shape.of(object.getClass()).name() + "(", ")");
        fields.forEach((name, field) -> shown.add(name + "=" + brief(field.value())));
        return shown.toString();
    }

    /** Only the JDK's exceptions are asked for their message. */
    public static String fault(Throwable fault) {
        String message = Shape.isLibrary(fault.getClass()) ? fault.getMessage() : null;
        return Shape.of(fault.getClass()).name() + (message == null ? "" : ": " + shortened(message));
    }

    private static String ofLibrary(Object object) {
        if (object instanceof Optional<?> optional) {
            return optional.map(Looks::brief).orElse("empty");
        }
        if (object instanceof List<?> || object instanceof EnumSet<?>) {
            Object[] items = ((Collection<?>) object).toArray();
            return list(items.length, index -> items[index]);
        }
        // The order of the others may change from run to run.
        if (object instanceof Collection<?> items) {
            return "{size " + items.size() + "}";
        }
        return object instanceof Map<?, ?> map ? "{size " + map.size() + "}" : label(object);
    }

    private static String list(int size, IntFunction<Object> items) {
        StringJoiner shown = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < Math.min(size, MOST_ITEMS); i++) {
            shown.add(brief(items.apply(i)));
        }
        if (size > MOST_ITEMS) {
            shown.add("and " + (size - MOST_ITEMS) + " more");
        }
        return shown.toString();
    }

    private static boolean isSimple(@Nullable Object object) {
        return object instanceof String
                || object instanceof Boolean
                || object instanceof Character
                || object instanceof Enum<?>
                || (object instanceof Number && Shape.isLibrary(object.getClass()));
    }

    private static String brief(@Nullable Object object) {
        if (object == null) {
            return "null";
        }
        if (object instanceof String text) {
            return '"' + shortened(text) + '"';
        }
        if (object instanceof Double || object instanceof Float) {
            return real(((Number) object).doubleValue());
        }
        return isSimple(object) && !(object instanceof Enum<?>) ? object.toString() : label(object);
    }

    private static String real(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        if (number == (long) number) {
            return Long.toString((long) number);
        }
        return new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
    }

    private static String shortened(String text) {
        if (text.codePointCount(0, text.length()) <= LONGEST_TEXT) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "...";
    }
}
