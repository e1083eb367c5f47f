package patternkeep.rules.history;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import patternkeep.registry.Participant;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.registry.SaveableFieldChecker;

/**
 * How the objects of one class are saved.
 *
 * @param header the class and its fields as a snapshot names them: {@code GlassShield(maxPoints:int,pointsLeft:int)}
 */
record SavedClassLayout(Class<?> type, List<Field> fields, String header) {
    /** Objects inside objects. The limit keeps a long linked list from overflowing the stack. */
    static final int MAX_DEPTH = 200;

    private static final ClassValue<SavedClassLayout> LAYOUTS = new ClassValue<>() {
        @Override
        protected SavedClassLayout computeValue(Class<?> type) {
            SaveableFieldChecker.check(type);
            List<Field> fields = SaveableFieldChecker.of(type);
            StringJoiner header = new StringJoiner(",", savedNameOf(type) + "(", ")");
            for (Field field : fields) {
                field.setAccessible(true);
                header.add(field.getName() + ":" + field.getType().getSimpleName());
            }
            return new SavedClassLayout(type, fields, header.toString());
        }
    };

    static SavedClassLayout of(Class<?> type) {
        return LAYOUTS.get(type);
    }

    /** The layout that a snapshot names. A snapshot may come from a file, so the class must fit where it will go. */
    static SavedClassLayout named(String header, Class<?> expected) {
        SavedClassLayout layout = ofClassNamed(header.substring(0, Math.max(0, header.indexOf('('))), expected);
        if (!layout.header.equals(header)) {
            throw new SnapshotClassMismatchException(
                    "it needs the class " + header + ", which is now " + layout.header, null);
        }
        return layout;
    }

    /** The layout that the class has now, whatever fields it was saved with. */
    static SavedClassLayout ofClassNamed(String name, Class<?> expected) {
        Class<?> type = name.equals(savedNameOf(expected)) ? expected : findClass(name);
        if (!expected.isAssignableFrom(type) || Modifier.isAbstract(type.getModifiers()) || type.isEnum()) {
            throw new IllegalArgumentException(name + " is not a kind of " + expected.getSimpleName());
        }
        return of(type);
    }

    /** Whether it is one of the game's records that a snapshot may hold: a participant, or a field of one. */
    static boolean isBuiltInRecord(String savedName) {
        return ParticipantRegistry.typesOf(Participant.class).stream()
                .<Class<?>>map(ParticipantType::javaClass)
                .flatMap(type -> Stream.concat(
                        Stream.of(type), SaveableFieldChecker.of(type).stream().map(Field::getType)))
                .anyMatch(type -> type.isRecord()
                        && SaveableFieldChecker.isBuiltIn(type)
                        && savedNameOf(type).equals(savedName));
    }

    /** The game's own classes are saved without their package, so that they can move. */
    private static String savedNameOf(Class<?> type) {
        return SaveableFieldChecker.isBuiltIn(type) ? type.getSimpleName() : type.getName();
    }

    static Class<?> findClass(String name) {
        for (ParticipantType<Participant> registered : ParticipantRegistry.typesOf(Participant.class)) {
            if (savedNameOf(registered.javaClass()).equals(name)) {
                return registered.javaClass();
            }
        }
        try {
            return Class.forName(name, false, ParticipantRegistry.classLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            throw new SnapshotClassMismatchException(
                    "it needs the class " + name + ", which is not on the class path", e);
        }
    }
}
