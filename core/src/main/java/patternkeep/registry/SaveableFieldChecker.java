package patternkeep.registry;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Decides which fields of a participant are saved, and refuses a field that cannot be. */
public final class SaveableFieldChecker {
    private SaveableFieldChecker() {}

    /** The instance fields: a record's in their order, and another class's by name, the inherited ones first. */
    public static List<Field> of(Class<?> type) {
        if (isLibrary(type)) {
            return List.of();
        }
        List<String> components = type.isRecord()
                ? Stream.of(type.getRecordComponents())
                        .map(RecordComponent::getName)
                        .toList()
                : List.of();
        Stream<Field> own = Stream.of(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .filter(field -> !Modifier.isTransient(field.getModifiers()))
                .sorted(Comparator.<Field>comparingInt(field -> components.indexOf(field.getName()))
                        .thenComparing(Field::getName));
        return Stream.concat(of(type.getSuperclass()).stream(), own).toList();
    }

    /** Throws an {@link IllegalArgumentException} that names the first field that cannot be saved. */
    public static void check(Class<?> type) {
        if (type.isHidden()) {
            throw new IllegalArgumentException("a lambda cannot be saved; write a class or a record");
        }
        if (isLibrary(type)) {
            throw new IllegalArgumentException("a " + type.getName() + " cannot be saved");
        }
        checkFields(type, new HashSet<>());
    }

    private static void checkFields(Class<?> type, Set<Class<?>> checked) {
        if (type == null || type == Object.class || type == Record.class || !checked.add(type)) {
            return;
        }
        if (isLibrary(type)) {
            throw new IllegalArgumentException("a class that extends " + type.getName() + " cannot be saved");
        }
        checkFields(type.getSuperclass(), checked);
        for (Field field : type.getDeclaredFields()) {
            problemOf(field, checked).ifPresent(problem -> {
                throw new IllegalArgumentException(
                        "the field " + type.getSimpleName() + "." + field.getName() + " cannot be saved: " + problem);
            });
        }
    }

    private static Optional<String> problemOf(Field field, Set<Class<?>> checked) {
        int modifiers = field.getModifiers();
        if (Modifier.isStatic(modifiers)) {
            return Modifier.isFinal(modifiers) || field.isSynthetic()
                    ? Optional.empty()
                    : Optional.of("it is static, so a rewind could not restore it. Make it final, or remove 'static'");
        }
        if (Modifier.isTransient(modifiers)) {
            // The game's own transient fields are links between objects, which it makes again.
            return isBuiltIn(field.getDeclaringClass())
                    ? Optional.empty()
                    : Optional.of("it is transient, so a rewind would lose it");
        }
        return wraps(field.getDeclaringClass(), field.getType()) || canSave(field.getGenericType(), checked)
                ? Optional.empty()
                : Optional.of(
                        "its type is " + field.getGenericType().getTypeName()
                                + ". Use a primitive, a string, an enum, a record, an array, a collection or a class of your own");
    }

    private static boolean wraps(Class<?> type, Class<?> fieldType) {
        MayReferenceWorldObject wraps = type.getAnnotation(MayReferenceWorldObject.class);
        return (wraps != null && wraps.value() == fieldType)
                || DefaultParticipantNames.parentsOf(type).anyMatch(parent -> wraps(parent, fieldType));
    }

    private static boolean canSave(Type type, Set<Class<?>> checked) {
        if (type instanceof GenericArrayType array) {
            return canSave(array.getGenericComponentType(), checked);
        }
        if (type instanceof ParameterizedType generic) {
            Class<?> raw = (Class<?>) generic.getRawType();
            return (raw == Optional.class || SaveableCollectionKind.fitsField(raw))
                    && Stream.of(generic.getActualTypeArguments()).allMatch(argument -> canSave(argument, checked));
        }
        return type instanceof Class<?> plain && canSaveClass(plain, checked);
    }

    private static boolean canSaveClass(Class<?> type, Set<Class<?>> checked) {
        if (type.isArray()) {
            return canSaveClass(type.getComponentType(), checked);
        }
        if (isSimple(type) || type.isEnum()) {
            return true;
        }
        // An Enemy or a GameCharacter is a part of the world. A copy of it would belong to no world.
        boolean partOfWorld = isBuiltIn(type) && !Participant.class.isAssignableFrom(type) && !isPlainValue(type);
        if (isLibrary(type) || partOfWorld) {
            return false;
        }
        checkFields(type, checked);
        return true;
    }

    private static boolean isPlainValue(Class<?> type) {
        return !type.isInterface() && of(type).stream().allMatch(field -> isSimple(field.getType()));
    }

    /** A primitive, a boxed primitive or a string. */
    public static boolean isSimple(Class<?> type) {
        return type == String.class
                || MethodType.methodType(type).unwrap().returnType().isPrimitive();
    }

    /** Whether it is a top-level class of the game's rules. */
    public static boolean isBuiltIn(Class<?> type) {
        return type.getName().startsWith("patternkeep.rules.")
                && !type.getName().contains("$");
    }

    private static boolean isLibrary(Class<?> type) {
        return type.getModule().isNamed() || type.getName().startsWith("com.badlogic.");
    }
}
