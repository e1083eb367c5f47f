package patternkeep.rules.history;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patternkeep.registry.ParticipantType;

/** Makes an object from the saved values that still fit its class. A constructor supplies the other fields. */
final class ChangedObjectBuilder {
    private final SavedClassLayout layout;
    private final Map<Field, @Nullable Object> kept;
    private final @Nullable Object wrapped;

    /** {@code wrapped} is the object that a wrapper wraps, or null for any other family. */
    ChangedObjectBuilder(SavedClassLayout layout, Map<Field, @Nullable Object> kept, @Nullable Object wrapped) {
        this.layout = layout;
        this.kept = kept;
        this.wrapped = wrapped;
    }

    Object buildRecord() {
        Object[] components = layout.fields().stream()
                .map(field -> kept.containsKey(field) ? kept.get(field) : emptyValue(field.getType()))
                .toArray();
        return ParticipantType.constructRecord(layout.type(), components);
    }

    /**
     * @param blank an object of the class whose constructor has not run
     * @param mustUseBlank whether other objects already point at {@code blank}. If not, the constructed object is
     *     used, because its new fields may point back at it
     */
    Object build(Object blank, boolean mustUseBlank) {
        Optional<Object> constructed = kept.size() == layout.fields().size() ? Optional.empty() : construct();
        Object object = mustUseBlank ? blank : constructed.orElse(blank);
        try {
            for (Field field : layout.fields()) {
                if (kept.containsKey(field)) {
                    field.set(object, kept.get(field));
                } else {
                    field.set(
                            object,
                            constructed.isPresent() ? field.get(constructed.get()) : emptyValue(field.getType()));
                }
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("the layout has made its fields accessible", e);
        }
        return object;
    }

    /** Tries the constructors, the shortest first. */
    private Optional<Object> construct() {
        for (Constructor<?> constructor : new ParticipantType<>(layout.type(), "").constructors()) {
            try {
                return Optional.of(ParticipantType.construct(constructor, argumentsFor(constructor)));
            } catch (RuntimeException | AssertionError expected) {
                // The arguments are only a guess. The next constructor may accept its own.
            }
        }
        return Optional.empty();
    }

    /** No snapshot holds the arguments. Most constructors store each in a field, so a field of its type stands in. */
    private @Nullable Object[] argumentsFor(Constructor<?> constructor) {
        List<Field> unused = new ArrayList<>(kept.keySet());
        // A final field is the most likely to still hold its argument.
        unused.sort(Comparator.comparing(field -> !Modifier.isFinal(field.getModifiers())));
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Parameter parameter : constructor.getParameters()) {
            Optional<Field> source = unused.stream()
                    .filter(field -> field.getType() == parameter.getType())
                    .min(Comparator.comparing(field -> !field.getName().equals(parameter.getName())));
            source.ifPresent(unused::remove);
            arguments.add(source.isPresent() ? kept.get(source.get()) : emptyValue(parameter.getType()));
        }
        return arguments.toArray();
    }

    /** Zero, or something empty. It is null only where nothing better exists. */
    private @Nullable Object emptyValue(Class<?> type) {
        if (type.isPrimitive()) {
            return Array.get(Array.newInstance(type, 1), 0);
        }
        if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), 0);
        }
        return Stream.of(
                        wrapped,
                        "",
                        Optional.empty(),
                        new ArrayList<>(),
                        new ArrayDeque<>(),
                        new LinkedHashSet<>(),
                        new LinkedHashMap<>())
                .filter(type::isInstance)
                .findFirst()
                .orElse(null);
    }
}
