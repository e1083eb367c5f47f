package patternkeep.rules.history;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objenesis.instantiator.ObjectInstantiator;
import org.objenesis.strategy.StdInstantiatorStrategy;
import patternkeep.registry.ParticipantType;
import patternkeep.registry.SaveableCollectionKind;
import patternkeep.registry.SaveableFieldChecker;

/** Makes a participant again from what {@link ParticipantSnapshotWriter} wrote. Only a record's constructor runs. */
sealed class ParticipantSnapshotReader permits ChangedClassSnapshotReader {
    private static final ClassValue<ObjectInstantiator<?>> INSTANTIATORS = new ClassValue<>() {
        @Override
        protected ObjectInstantiator<?> computeValue(Class<?> type) {
            return new StdInstantiatorStrategy().newInstantiatorOf(type);
        }
    };

    final SnapshotReader in;
    private final Map<String, SavedClassLayout> layouts = new HashMap<>();

    /** The mutable objects read so far, by the numbers that the writer gave them. */
    final List<@Nullable Object> objects = new ArrayList<>();

    @Nullable
    Object wrapped;

    ParticipantSnapshotReader(SnapshotReader in) {
        this.in = in;
    }

    <T> T read(Class<T> family, @Nullable Object wrappedObject) {
        wrapped = wrappedObject;
        objects.clear();
        return family.cast(readObject(family, 0));
    }

    /** Never empty here. Only the subclass leaves a participant out. */
    <T, R> Optional<R> readUnlessRemoved(Class<T> family, @Nullable Object wrappedObject, Function<T, R> use) {
        return Optional.of(use.apply(read(family, wrappedObject)));
    }

    private SavedClassLayout readLayout(Class<?> expected) {
        SavedClassLayout layout =
                layouts.computeIfAbsent(in.readName(), header -> SavedClassLayout.named(header, expected));
        require(expected.isAssignableFrom(layout.type()));
        return layout;
    }

    Object readObject(Class<?> expected, int depth) {
        SavedClassLayout layout = readLayout(expected);
        if (layout.type().isRecord()) {
            if (depth == 0) {
                // The number 0 is the participant's, but a record does not exist until its fields are read.
                objects.add(null);
            }
            Object[] components = layout.fields().stream()
                    .map(field -> readField(field, depth))
                    .toArray();
            return ParticipantType.constructRecord(layout.type(), components);
        }
        Object object = remember(instantiate(layout.type()));
        for (Field field : layout.fields()) {
            try {
                field.set(object, readField(field, depth));
            } catch (IllegalAccessException e) {
                throw new IllegalStateException("the layout has made its fields accessible", e);
            }
        }
        return object;
    }

    /** Runs no constructor. */
    static Object instantiate(Class<?> type) {
        return INSTANTIATORS.get(type).newInstance();
    }

    @Nullable
    Object referencedObject(int number) {
        return objects.get(number);
    }

    final @Nullable Object readField(Field field, int depth) {
        if (field.getType().isPrimitive()) {
            return readPrimitive(ParticipantType.boxed(field.getType()));
        }
        Object value = readValue(field.getGenericType(), depth + 1);
        // The game's own classes have no null fields. In a damaged file, one would fail in the middle of play.
        require(value != null || !SaveableFieldChecker.isBuiltIn(field.getDeclaringClass()));
        return value;
    }

    final Object readPrimitive(Class<?> boxed) {
        return switch (boxed.getName()) {
            case "java.lang.Boolean" -> in.readBoolean();
            case "java.lang.Byte" -> (byte) in.readInt(Byte.MIN_VALUE, Byte.MAX_VALUE);
            case "java.lang.Short" -> (short) in.readInt(Short.MIN_VALUE, Short.MAX_VALUE);
            case "java.lang.Character" -> (char) in.readInt(Character.MIN_VALUE, Character.MAX_VALUE);
            case "java.lang.Integer" -> in.readInt(Integer.MIN_VALUE, Integer.MAX_VALUE);
            case "java.lang.Long" -> in.readLong();
            case "java.lang.Float" -> (float) in.readDoubleOrNaN();
            case "java.lang.Double" -> in.readDoubleOrNaN();
            default -> throw wrongType();
        };
    }

    final @Nullable Object readValue(Type declared, int depth) {
        require(depth <= SavedClassLayout.MAX_DEPTH);
        Class<?> type = ParticipantType.boxed(classOf(declared));
        Object value = switch (in.readInt()) {
            case SavedValueTag.NULL -> null;
            case SavedValueTag.REFERENCE -> referencedObject(in.readInt(0, objects.size() - 1));
            case SavedValueTag.WRAPPED -> wrapped;
            case SavedValueTag.OBJECT -> readObject(type, depth);
            case SavedValueTag.BOXED_PRIMITIVE -> readPrimitive(type);
            case SavedValueTag.TEXT -> type.isEnum() ? enumConstant(type, in.readString()) : in.readString();
            case SavedValueTag.ENUM_WITH_CLASS -> readEnumWithClass(type);
            case SavedValueTag.ARRAY -> readArray(declared, depth);
            case SavedValueTag.COLLECTION -> readCollection(declared, depth);
            case SavedValueTag.MAP -> readMap(declared, depth);
            case SavedValueTag.OPTIONAL -> Optional.ofNullable(readValue(typeArgument(declared, 0), depth + 1));
            default -> throw wrongType();
        };
        require(value == null || type.isInstance(value));
        return value;
    }

    private Object readEnumWithClass(Class<?> expected) {
        Class<?> type = SavedClassLayout.findClass(in.readString());
        require(type.isEnum() && expected.isAssignableFrom(type));
        return enumConstant(type, in.readString());
    }

    private static Object enumConstant(Class<?> type, String name) {
        return Stream.of(type.getEnumConstants())
                .filter(constant -> ((Enum<?>) constant).name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(type.getSimpleName() + " has no constant " + name));
    }

    private Object readArray(Type declared, int depth) {
        require(classOf(declared).isArray());
        Type item = declared instanceof GenericArrayType generic
                ? generic.getGenericComponentType()
                : classOf(declared).getComponentType();
        Object array = remember(Array.newInstance(classOf(item), in.readCount()));
        for (int i = 0; i < Array.getLength(array); i++) {
            Array.set(array, i, readValue(item, depth + 1));
        }
        return array;
    }

    @SuppressWarnings("unchecked") // readValue checks the class of each item.
    private Object readCollection(Type declared, int depth) {
        Object items = createCollection(declared, Collection.class);
        in.readEach(() -> ((Collection<@Nullable Object>) items).add(readValue(typeArgument(declared, 0), depth + 1)));
        return items;
    }

    @SuppressWarnings("unchecked") // readValue checks the class of each key and value.
    private Object readMap(Type declared, int depth) {
        Object map = createCollection(declared, Map.class);
        in.readEach(() -> ((Map<@Nullable Object, @Nullable Object>) map)
                .put(readValue(typeArgument(declared, 0), depth + 1), readValue(typeArgument(declared, 1), depth + 1)));
        return map;
    }

    private Object createCollection(Type declared, Class<?> expected) {
        Object empty = SaveableCollectionKind.valueOf(in.readName()).createEmpty(classOf(typeArgument(declared, 0)));
        require(expected.isInstance(empty));
        return remember(empty);
    }

    private Object remember(Object object) {
        objects.add(object);
        return object;
    }

    private static Type typeArgument(Type declared, int index) {
        if (declared instanceof ParameterizedType generic && index < generic.getActualTypeArguments().length) {
            return generic.getActualTypeArguments()[index];
        }
        throw wrongType();
    }

    private static Class<?> classOf(Type type) {
        if (type instanceof GenericArrayType array) {
            return classOf(array.getGenericComponentType()).arrayType();
        }
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw wrongType();
        }
    }

    private static IllegalArgumentException wrongType() {
        return new IllegalArgumentException("a saved value does not fit its field");
    }
}
