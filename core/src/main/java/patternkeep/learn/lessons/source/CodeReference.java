package patternkeep.learn.lessons.source;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A class of the game, or one of its members.
 *
 * @param member empty for the whole class
 */
record CodeReference(Class<?> type, String member) {
    /** Takes a name without {@code patternkeep.} in front. The class is not initialised, so none of its code runs. */
    static Optional<Class<?>> loadClass(String name) {
        try {
            return Optional.of(Class.forName("patternkeep." + name, false, CodeReference.class.getClassLoader()));
        } catch (ClassNotFoundException | NoClassDefFoundError absent) {
            return Optional.empty();
        }
    }

    /** The methods that the class itself declares. */
    List<String> methodNames() {
        return Arrays.stream(type.getDeclaredMethods())
                .filter(method -> !method.isSynthetic())
                .map(Method::getName)
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether the class declares the member: as a method, a field or a constructor. */
    boolean isDeclared() {
        return methodNames().contains(member)
                || member.equals(type.getSimpleName())
                || Arrays.stream(type.getDeclaredFields())
                        .anyMatch(field -> field.getName().equals(member));
    }
}
