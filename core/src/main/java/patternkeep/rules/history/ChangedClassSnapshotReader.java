package patternkeep.rules.history;

import java.lang.reflect.Field;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import patternkeep.registry.ParticipantType;

/**
 * Reads a participant whose class may have changed since it was saved. A saved value is kept if the class still has a
 * field of that name which can hold it. Every other field gets the value that it has in a new object.
 */
final class ChangedClassSnapshotReader extends ParticipantSnapshotReader {
    /** Stands for an object that was skipped. No field can hold it, so a reference to it does not fit. */
    private static final Object SKIPPED = new Object();

    private final ClassChangePolicy policy;
    private final Map<String, Boolean> wasRecordByName = new HashMap<>();

    /** If one of these is still being read, another object already points at it, so it cannot be replaced. */
    private final BitSet referenced = new BitSet();

    ChangedClassSnapshotReader(SnapshotReader in, ClassChangePolicy policy) {
        super(in);
        this.policy = policy;
    }

    @Override
    <T, R> Optional<R> readUnlessRemoved(Class<T> family, @Nullable Object wrappedObject, Function<T, R> use) {
        SnapshotReader.Position start = in.position();
        SavedClassHeader header = SavedClassHeader.parse(in.readName());
        in.goBackTo(start);
        referenced.clear();
        try {
            return super.readUnlessRemoved(family, wrappedObject, use);
        } catch (RuntimeException goneOrFailing) {
            in.goBackTo(start);
            skipObject(0);
            policy.noteRemoved(header.simpleName());
            return Optional.empty();
        }
    }

    @Override
    Object readObject(Class<?> expected, int depth) {
        SavedClassHeader header = SavedClassHeader.parse(in.readName());
        SavedClassLayout layout = SavedClassLayout.ofClassNamed(header.className(), expected);
        SnapshotReader.require(!policy.removes(layout.type()), "its class is removed");
        boolean isRecord = layout.type().isRecord();
        Object blank = isRecord ? SKIPPED : instantiate(layout.type());
        int number = objects.size();
        boolean isNumbered = depth == 0 || !wasRecord(header);
        if (isNumbered) {
            objects.add(blank);
        }
        Map<Field, @Nullable Object> kept = readFields(header, layout, depth);
        ChangedObjectBuilder builder = new ChangedObjectBuilder(layout, kept, wrapped);
        Object object = isRecord ? builder.buildRecord() : builder.build(blank, isNumbered && referenced.get(number));
        if (isNumbered) {
            objects.set(number, object);
        }
        return object;
    }

    @Override
    @Nullable
    Object referencedObject(int number) {
        referenced.set(number);
        return super.referencedObject(number);
    }

    private boolean wasRecord(SavedClassHeader header) {
        return wasRecordByName.computeIfAbsent(
                header.className(), name -> policy.before().wasRecord(name) || SavedClassLayout.isBuiltInRecord(name));
    }

    private Map<Field, @Nullable Object> readFields(SavedClassHeader header, SavedClassLayout layout, int depth) {
        Map<Field, @Nullable Object> kept = new LinkedHashMap<>();
        for (SavedClassHeader.SavedField saved : header.fields()) {
            // A class and its superclass may each have a field of this name.
            layout.fields().stream()
                    .filter(field -> field.getName().equals(saved.name()) && !kept.containsKey(field))
                    .findFirst()
                    .ifPresentOrElse(field -> keepOrSkip(saved, field, kept, depth), () -> skipField(saved, depth));
        }
        return kept;
    }

    private void keepOrSkip(
            SavedClassHeader.SavedField saved, Field field, Map<Field, @Nullable Object> kept, int depth) {
        SnapshotReader.Position start = in.position();
        int objectCount = objects.size();
        try {
            kept.put(field, readAs(field, saved, depth));
        } catch (RuntimeException doesNotFit) {
            in.goBackTo(start);
            objects.subList(objectCount, objects.size()).clear();
            skipField(saved, depth);
            policy.noteReset(field);
        }
    }

    private @Nullable Object readAs(Field field, SavedClassHeader.SavedField saved, int depth) {
        Class<?> type = field.getType();
        Optional<Class<?>> boxed = saved.boxedType();
        if (boxed.isPresent()) {
            Object value = saved.isPrimitive() ? readPrimitive(boxed.get()) : readValue(boxed.get(), depth + 1);
            return value == null && !type.isPrimitive() ? null : convert(value, ParticipantType.boxed(type));
        }
        boolean sameItems = !type.isArray() || type.getSimpleName().equals(saved.type());
        SnapshotReader.require(
                !type.isPrimitive() && sameItems && policy.before().hadSameTypeArguments(field), "its type changed");
        return readField(field, depth);
    }

    /** A number fits another type of number if that can hold it exactly. */
    private static Object convert(@Nullable Object value, Class<?> boxed) {
        if (value != null && boxed.isInstance(value)) {
            return value;
        }
        if (!(value instanceof Number number)) {
            throw new IllegalArgumentException("its type changed");
        }
        Number converted = switch (boxed.getSimpleName()) {
            case "Byte" -> Byte.valueOf(number.byteValue());
            case "Short" -> Short.valueOf(number.shortValue());
            case "Integer" -> Integer.valueOf(number.intValue());
            case "Long" -> Long.valueOf(number.longValue());
            case "Float" -> Float.valueOf(number.floatValue());
            case "Double" -> Double.valueOf(number.doubleValue());
            default -> throw new IllegalArgumentException("its type changed");
        };
        SnapshotReader.require(
                converted.doubleValue() == number.doubleValue() && converted.longValue() == number.longValue(),
                "the number does not fit");
        return converted;
    }

    private void skipObject(int depth) {
        SavedClassHeader header = SavedClassHeader.parse(in.readName());
        if (!wasRecord(header)) {
            objects.add(SKIPPED);
        }
        header.fields().forEach(field -> skipField(field, depth));
    }

    /** Every primitive is stored as one number, so skipping needs no class. */
    private void skipField(SavedClassHeader.SavedField field, int depth) {
        if (field.isPrimitive()) {
            in.readLong();
        } else {
            skipValue(depth + 1);
        }
    }

    private void skipValue(int depth) {
        SnapshotReader.require(depth <= SavedClassLayout.MAX_DEPTH, "its objects are nested too deeply");
        int tag = in.readInt();
        switch (tag) {
            case SavedValueTag.NULL, SavedValueTag.WRAPPED -> {}
            case SavedValueTag.REFERENCE, SavedValueTag.BOXED_PRIMITIVE -> in.readLong();
            case SavedValueTag.TEXT -> in.readString();
            case SavedValueTag.ENUM_WITH_CLASS -> {
                in.readString();
                in.readString();
            }
            case SavedValueTag.OBJECT -> skipObject(depth);
            case SavedValueTag.OPTIONAL -> skipValue(depth + 1);
            case SavedValueTag.ARRAY, SavedValueTag.COLLECTION, SavedValueTag.MAP -> skipItems(tag, depth);
            default -> throw new IllegalArgumentException("a saved value has no known tag");
        }
    }

    private void skipItems(int tag, int depth) {
        objects.add(SKIPPED);
        if (tag != SavedValueTag.ARRAY) {
            in.readName();
        }
        for (int left = in.readCount() * (tag == SavedValueTag.MAP ? 2 : 1); left > 0; left--) {
            skipValue(depth + 1);
        }
    }
}
