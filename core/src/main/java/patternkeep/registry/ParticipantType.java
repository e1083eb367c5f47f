package patternkeep.registry;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One registered class, and the factory of its objects.
 *
 * @param <T> its family, such as {@code Shield}
 * @param defaultArgument what follows the class's name in its list, such as {@code 30%}; usually empty
 */
public record ParticipantType<T>(Class<? extends T> javaClass, String defaultArgument) {
    /** Its word in scripts and maps, such as {@code iron-hide}. */
    public String id() {
        return DefaultParticipantNames.idOf(javaClass);
    }

    public String className() {
        return javaClass.getSimpleName();
    }

    /** All but the private ones, in the same order on every machine. */
    public List<Constructor<?>> constructors() {
        return Stream.of(javaClass.getDeclaredConstructors())
                .filter(constructor -> !Modifier.isPrivate(constructor.getModifiers()))
                .sorted(Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
                        .thenComparing(Constructor::toString))
                .toList();
    }

    /** Whether {@link #create} would find a constructor for these arguments. */
    public boolean accepts(Object... arguments) {
        return constructors().stream().anyMatch(constructor -> fits(constructor, arguments));
    }

    public T create(Object... arguments) {
        Constructor<?> constructor = constructors().stream()
                .filter(candidate -> fits(candidate, arguments))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        className() + " has no constructor for " + Arrays.toString(arguments)));
        return javaClass.cast(construct(constructor, arguments));
    }

    /** Calls a constructor. If that throws, this throws the same exception and no wrapper. */
    public static Object construct(Constructor<?> constructor, @Nullable Object[] arguments) {
        try {
            constructor.setAccessible(true);
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof RuntimeException thrown) {
                throw thrown;
            }
            throw new IllegalStateException("cannot call " + constructor, e);
        }
    }

    /** Calls a record's canonical constructor. */
    public static Object constructRecord(Class<?> recordType, @Nullable Object[] components) {
        Class<?>[] types = Stream.of(recordType.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            return construct(recordType.getDeclaredConstructor(types), components);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("every record has a canonical constructor", e);
        }
    }

    private static boolean fits(Constructor<?> constructor, Object[] arguments) {
        Class<?>[] parameters = constructor.getParameterTypes();
        return parameters.length == arguments.length
                && IntStream.range(0, parameters.length)
                        .allMatch(i -> boxed(parameters[i]).isInstance(arguments[i]));
    }

    /** {@code Integer} for {@code int}, and so on. Any other class stays as it is. */
    public static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }
}
