package patternkeep.rules.history;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import patternkeep.registry.SaveableFieldChecker;

/**
 * What a snapshot does not say about its classes: which are records, and the type arguments of their fields. It is
 * needed only to read the snapshot after the classes have changed.
 *
 * @param lines such as {@code record Hit} and {@code Combo.hits<java.lang.Integer>}. Recordings store them
 */
public record SavedClassDetails(List<String> lines) {
    public static final SavedClassDetails NONE = new SavedClassDetails(List.of());

    public static SavedClassDetails of(Collection<Class<?>> classes) {
        SortedSet<String> lines = new TreeSet<>();
        for (Class<?> type : classes) {
            if (type.isRecord()) {
                lines.add(recordLine(type.getName()));
            }
            Stream.of(type.getDeclaredFields())
                    .filter(SavedClassDetails::isGeneric)
                    .forEach(field -> lines.add(fieldLine(field)));
        }
        return new SavedClassDetails(List.copyOf(lines));
    }

    boolean wasRecord(String className) {
        return lines.contains(recordLine(className));
    }

    /** A snapshot stores all numbers alike, so the items of a {@code List<Integer>} would be misread as doubles. */
    boolean hadSameTypeArguments(Field field) {
        if (!isGeneric(field) || SaveableFieldChecker.isBuiltIn(field.getDeclaringClass())) {
            return true;
        }
        return lines.contains(fieldLine(field));
    }

    private static boolean isGeneric(Field field) {
        return field.getGenericType().getTypeName().contains("<");
    }

    private static String recordLine(String className) {
        return "record " + className;
    }

    private static String fieldLine(Field field) {
        String type = field.getGenericType().getTypeName();
        return field.getDeclaringClass().getName() + "." + field.getName() + type.substring(type.indexOf('<'));
    }
}
