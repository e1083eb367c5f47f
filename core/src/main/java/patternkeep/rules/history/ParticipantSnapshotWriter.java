package patternkeep.rules.history;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.registry.Participant;
import patternkeep.registry.SaveableCollectionKind;
import patternkeep.registry.SaveableFieldChecker;
import patternkeep.registry.SourceErrorLocator;

/** Writes a participant's fields by reflection, so that its class needs no code for saving. */
@SuppressWarnings("ReferenceEquality") // Which fields share an object is part of the state.
final class ParticipantSnapshotWriter {
    private final SnapshotWriter out;

    /** The mutable objects written so far. Two fields that share an object still share it after a restore. */
    private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

    private final SavedValueCounter counter;

    /** The innermost field that is being written. */
    private @Nullable Field currentField;

    private @Nullable Object root;
    private @Nullable Object wrapped;

    ParticipantSnapshotWriter(SnapshotWriter out, SavedValueCounter counter) {
        this.out = out;
        this.counter = counter;
    }

    void write(Participant participant, @Nullable Object wrappedObject) {
        root = participant;
        wrapped = wrappedObject;
        if (!numbers.isEmpty()) {
            numbers.clear();
        }
        counter.beginParticipant(participant.getClass());
        writeFields(participant, layoutOfRoot(participant), 0);
    }

    private static SavedClassLayout layoutOfRoot(Participant participant) {
        try {
            SnapshotReader.require(
                    !(participant instanceof Enum<?>),
                    "an enum constant cannot be saved as a participant; write a class");
            return SavedClassLayout.of(participant.getClass());
        } catch (IllegalArgumentException e) {
            boolean hasSource = participant.getClass().getClassLoader() instanceof SourceErrorLocator;
            throw hasSource ? UnsaveableFieldException.of(participant.getClass(), null, e) : e;
        }
    }

    private void writeFields(Object object, SavedClassLayout layout, int depth) {
        out.writeName(layout.header());
        for (int i = 0; i < layout.fields().size(); i++) {
            Field field = layout.fields().get(i);
            try {
                writeField(field, object, depth);
            } catch (IllegalAccessException | IllegalArgumentException e) {
                throw depth == 0
                        ? UnsaveableFieldException.of(object.getClass(), field, e)
                        : new IllegalArgumentException(e.getMessage(), e);
            }
        }
    }

    /** Primitives are read without boxing: this runs for every participant on every tick. */
    private void writeField(Field field, Object object, int depth) throws IllegalAccessException {
        Class<?> type = field.getType();
        if (!type.isPrimitive()) {
            if (depth == 0) {
                counter.beginField();
            }
            Field outer = currentField;
            currentField = field;
            writeValue(field.get(object), depth + 1);
            currentField = outer;
        } else if (type == boolean.class) {
            out.writeBoolean(field.getBoolean(object));
        } else if (type == double.class || type == float.class) {
            out.writeDouble(field.getDouble(object));
        } else {
            out.writeLong(field.getLong(object));
        }
    }

    private void writeValue(@Nullable Object value, int depth) {
        SnapshotReader.require(depth <= SavedClassLayout.MAX_DEPTH, "its objects are nested too deeply");
        counter.count(value);
        if (value == null) {
            out.writeLong(SavedValueTag.NULL);
        } else if (value == wrapped) {
            out.writeLong(SavedValueTag.WRAPPED);
        } else if (value instanceof String text) {
            out.writeLong(SavedValueTag.TEXT).writeString(text);
        } else if (value instanceof Enum<?> constant) {
            writeEnum(constant);
        } else if (value instanceof Number || value instanceof Boolean || value instanceof Character) {
            writeBoxed(value);
        } else if (value instanceof Optional<?> optional) {
            out.writeLong(SavedValueTag.OPTIONAL);
            writeValue(optional.orElse(null), depth + 1);
        } else if (value instanceof Record || !writeReferenceIfSeen(value)) {
            writeContents(value, depth);
        }
    }

    private void writeEnum(Enum<?> constant) {
        SnapshotReader.require(!(constant instanceof Participant), "an enum constant cannot be a participant");
        Class<?> type = constant.getDeclaringClass();
        // The reader takes the enum from the field's type, unless that names only an interface.
        if (currentField == null
                || SaveableFieldChecker.isBuiltIn(type)
                || type.getInterfaces().length == 0
                || mentions(currentField, type)) {
            out.writeLong(SavedValueTag.TEXT).writeEnum(constant);
        } else {
            out.writeLong(SavedValueTag.ENUM_WITH_CLASS)
                    .writeString(type.getName())
                    .writeEnum(constant);
        }
    }

    private static boolean mentions(Field field, Class<?> type) {
        return List.of(field.getGenericType().getTypeName().split("[<>, \\[]", -1))
                .contains(type.getName());
    }

    private void writeBoxed(Object value) {
        out.writeLong(SavedValueTag.BOXED_PRIMITIVE);
        if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof Character letter) {
            out.writeLong(letter);
        } else if (value instanceof Double || value instanceof Float) {
            out.writeDouble(((Number) value).doubleValue());
        } else {
            out.writeLong(((Number) value).longValue());
        }
    }

    /** The participant itself has the number 0. Most have no other object, and then the map stays unused. */
    private boolean writeReferenceIfSeen(Object value) {
        boolean isRoot = value == root;
        Integer number = isRoot ? Integer.valueOf(0) : numbers.putIfAbsent(value, numbers.size() + 1);
        if (number != null) {
            out.writeLong(SavedValueTag.REFERENCE).writeLong(number);
        }
        return number != null;
    }

    private void writeContents(Object value, int depth) {
        if (value.getClass().isArray()) {
            out.writeLong(SavedValueTag.ARRAY).writeLong(Array.getLength(value));
            for (int i = 0; i < Array.getLength(value); i++) {
                writeValue(Array.get(value, i), depth + 1);
            }
        } else if (value instanceof Collection<?> items) {
            SaveableCollectionKind kind = SaveableCollectionKind.of(items);
            out.writeLong(SavedValueTag.COLLECTION).writeName(kind.name());
            out.writeEach(inFixedOrder(items, kind, depth), item -> writeValue(item, depth + 1));
        } else if (value instanceof Map<?, ?> map) {
            SaveableCollectionKind kind = SaveableCollectionKind.of(map);
            out.writeLong(SavedValueTag.MAP).writeName(kind.name());
            out.writeEach(inFixedOrder(map.keySet(), kind, depth), key -> {
                writeValue(key, depth + 1);
                writeValue(map.get(key), depth + 1);
            });
        } else {
            out.writeLong(SavedValueTag.OBJECT);
            writeFields(value, layoutOfValue(value), depth);
        }
    }

    /** A user must change the field that holds the value, and that may be deep inside the participant. */
    private SavedClassLayout layoutOfValue(Object value) {
        try {
            return SavedClassLayout.of(value.getClass());
        } catch (IllegalArgumentException e) {
            if (root != null
                    && currentField != null
                    && currentField.getDeclaringClass().getClassLoader() instanceof SourceErrorLocator) {
                throw UnsaveableFieldException.of(root.getClass(), currentField, e);
            }
            throw e;
        }
    }

    /** Equal worlds must give equal snapshots, so the items of a hash table are sorted by their bytes. */
    private static Collection<?> inFixedOrder(Collection<?> items, SaveableCollectionKind kind, int depth) {
        if (!kind.isUnordered()) {
            return items;
        }
        IdentityHashMap<Object, byte[]> bytes = new IdentityHashMap<>();
        for (Object item : items) {
            SnapshotWriter alone = new SnapshotWriter();
            new ParticipantSnapshotWriter(alone, new SavedValueCounter()).writeValue(item, depth + 1);
            bytes.put(item, alone.finish().toBytes());
        }
        return items.stream()
                .sorted(Comparator.comparing(bytes::get, Arrays::compare))
                .toList();
    }
}
