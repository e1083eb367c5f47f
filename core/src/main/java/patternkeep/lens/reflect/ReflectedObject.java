package patternkeep.lens.reflect;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An object, seen through its fields. A field that is not there reads as nothing, so a learner who renames one spoils
 * a few words of the lens and not the lens.
 */
public record ReflectedObject(@Nullable Object value) {
    private static final ReflectedObject NOTHING = new ReflectedObject(null);
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z])|_");

    public ReflectedObject get(String name) {
        Field field = value == null
                ? null
                : ReflectedClass.of(value.getClass()).fields().get(name);
        return field == null ? NOTHING : read(field);
    }

    /** The object's own fields first, and then those that it inherits. */
    public Map<String, ReflectedObject> fields() {
        Map<String, ReflectedObject> fields = new LinkedHashMap<>();
        if (value != null) {
            ReflectedClass.of(value.getClass()).fields().forEach((name, field) -> fields.put(name, read(field)));
        }
        return fields;
    }

    private ReflectedObject read(Field field) {
        try {
            return new ReflectedObject(field.get(value));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("a shape lists only the fields that it has opened", e);
        }
    }

    /** The elements of a collection, or the values of a map, if the JDK implements it. */
    public List<ReflectedObject> items() {
        if (value == null || !ReflectedClass.isLibrary(value.getClass())) {
            return List.of();
        }
        Object items = value instanceof Map<?, ?> map ? map.values() : value;
        return items instanceof Collection<?> all
                ? all.stream().map(ReflectedObject::new).toList()
                : List.of();
    }

    /** By the simple name of its class or of a supertype. */
    public boolean isInstanceOf(String type) {
        return value != null && ReflectedClass.of(value.getClass()).typeNames().contains(type);
    }

    @SuppressWarnings("ReferenceEquality") // The game's own equals must not run.
    public boolean isSameAs(ReflectedObject other) {
        return value == other.value;
    }

    public long asLong() {
        return value instanceof Number number ? number.longValue() : 0;
    }

    public boolean asBoolean() {
        return value instanceof Boolean flag && flag;
    }

    /** A string as it is, and an enum constant or an object's class in lower-case words: "double attack". */
    public String asWords() {
        if (value instanceof String text) {
            return text;
        }
        if (value == null) {
            return "nothing";
        }
        String name = value instanceof Enum<?> constant
                ? constant.name()
                : ReflectedClass.of(value.getClass()).name();
        return WORD_BREAK.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT);
    }
}
