package patternkeep.rules.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.registry.ParticipantType;

/**
 * A class as a snapshot names it, such as {@code GlassShield(maxPoints:int,pointsLeft:int)}. The class may have changed
 * since, or be gone.
 */
record SavedClassHeader(String className, List<SavedField> fields) {
    /** A field's name, and the simple name of its type. */
    record SavedField(String name, String type) {
        private static final List<Class<?>> PRIMITIVES = List.of(
                boolean.class, char.class, byte.class, short.class, int.class, long.class, float.class, double.class);

        boolean isPrimitive() {
            return PRIMITIVES.stream().anyMatch(primitive -> primitive.getName().equals(type));
        }

        /** {@code Integer} for the types {@code int} and {@code Integer}, and so on. Empty for any other type. */
        Optional<Class<?>> boxedType() {
            return PRIMITIVES.stream()
                    .filter(primitive -> primitive.getName().equals(type)
                            || ParticipantType.boxed(primitive).getSimpleName().equals(type))
                    .findFirst()
                    .map(ParticipantType::boxed);
        }
    }

    static SavedClassHeader parse(String header) {
        int open = header.indexOf('(');
        SnapshotReader.require(open > 0 && header.endsWith(")"), "a class has no list of fields");
        List<SavedField> fields = new ArrayList<>();
        for (String field : header.substring(open + 1, header.length() - 1).split(",", -1)) {
            int colon = field.indexOf(':');
            if (colon > 0) {
                fields.add(new SavedField(field.substring(0, colon), field.substring(colon + 1)));
            }
        }
        return new SavedClassHeader(header.substring(0, open), fields);
    }

    /** Without its package, or the class that it is inside. */
    String simpleName() {
        return className.substring(Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1);
    }
}
