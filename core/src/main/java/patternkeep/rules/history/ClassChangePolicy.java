package patternkeep.rules.history;

import java.lang.reflect.Field;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Says how to read snapshots whose classes have changed since they were taken, and notes what is lost. */
public final class ClassChangePolicy {
    private final SavedClassDetails before;
    private final Predicate<Class<?>> removed;
    private final SortedSet<String> removedClasses = new TreeSet<>();
    private final SortedSet<String> resetFields = new TreeSet<>();

    /**
     * @param before describes the classes with which the snapshots were taken
     * @param removed picks classes whose objects are left out, although the classes still exist
     */
    public ClassChangePolicy(SavedClassDetails before, Predicate<Class<?>> removed) {
        this.before = before;
        this.removed = removed;
    }

    SavedClassDetails before() {
        return before;
    }

    public boolean removes(Class<?> type) {
        return removed.test(type);
    }

    public void noteRemoved(String name) {
        removedClasses.add(name);
    }

    void noteReset(Field field) {
        resetFields.add(field.getDeclaringClass().getSimpleName() + "." + field.getName());
    }

    /** The names of the participants that were left out so far. */
    public List<String> removedClasses() {
        return List.copyOf(removedClasses);
    }

    /** The fields whose saved values no longer fitted, such as {@code Combo.hits}. */
    public List<String> resetFields() {
        return List.copyOf(resetFields);
    }
}
