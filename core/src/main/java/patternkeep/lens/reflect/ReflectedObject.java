package patternkeep.lens.reflect;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads an object through its fields. A missing field, or a value of the wrong type, throws a {@link LinkageError}. */
public record ReflectedObject(@Nullable Object value) {
    public ReflectedClass type() {
        return ReflectedClass.ofObject(value);
    }

    public ReflectedObject get(ReflectedFieldName field) {
        return find(field).orElseThrow(() -> unexpectedType(String.join(" or ", field.owners())));
    }

    /** Empty if the object belongs to none of the field's classes. */
    public Optional<ReflectedObject> find(ReflectedFieldName field) {
        for (String owner : field.owners()) {
            if (type().isSubtypeOf(owner)) {
                return Optional.of(read(type().supertype(owner).field(field.fieldName())));
            }
        }
        return Optional.empty();
    }

    /** The object's own fields first, and then those that it inherits. */
    public Map<String, ReflectedObject> fields() {
        Map<String, ReflectedObject> fields = new LinkedHashMap<>();
        type().fields().forEach((name, field) -> fields.put(name, read(field)));
        return fields;
    }

    private ReflectedObject read(Field field) {
        try {
            return new ReflectedObject(field.get(value));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("ReflectedClass lists only accessible fields", e);
        }
    }

    /** The elements of one of the JDK's collections. */
    public List<ReflectedObject> items() {
        if (value instanceof Collection<?> items && ReflectedClass.isLibrary(items.getClass())) {
            return items.stream().map(ReflectedObject::new).toList();
        }
        throw unexpectedType("a collection of the JDK");
    }

    /** Like {@code instanceof}, but also true for another class loader's copy of the type. */
    public boolean isInstanceOf(Class<?> type) {
        return type().isSubtypeOf(type);
    }

    @SuppressWarnings("ReferenceEquality") // The game's own equals must not run.
    public boolean isSameAs(ReflectedObject other) {
        return value == other.value;
    }

    public long asLong() {
        if (value instanceof Number number) {
            return number.longValue();
        }
        throw unexpectedType("a number");
    }

    public boolean asBoolean() {
        if (value instanceof Boolean flag) {
            return flag;
        }
        throw unexpectedType("a boolean");
    }

    /** A string as it is. An enum constant or another object gives its name in lower-case words: "double attack". */
    public String asWords() {
        if (value == null) {
            throw unexpectedType("an object");
        }
        if (value instanceof Enum<?> constant) {
            return ReflectedClass.toWords(constant.name());
        }
        return value instanceof String text ? text : type().words();
    }

    private LinkageError unexpectedType(String expected) {
        String found = value == null ? "null" : value.getClass().getName();
        return new IncompatibleClassChangeError("the lens expected " + expected + ", but found " + found);
    }
}
