package patternkeep.registry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;

/** The kinds of collection that a participant's field may hold. A snapshot stores the constant's name. */
public enum SaveableCollectionKind {
    LINKED_LIST(LinkedList.class, LinkedList.class),
    COPY_ON_WRITE_LIST(CopyOnWriteArrayList.class, CopyOnWriteArrayList.class),
    STACK(Stack.class, Stack.class),
    LIST(List.class, ArrayList.class),
    DEQUE(ArrayDeque.class, ArrayDeque.class),
    ENUM_SET(EnumSet.class, EnumSet.class),
    SORTED_SET(TreeSet.class, TreeSet.class),
    COPY_ON_WRITE_SET(CopyOnWriteArraySet.class, CopyOnWriteArraySet.class),
    LINKED_SET(LinkedHashSet.class, LinkedHashSet.class),
    SET(Set.class, HashSet.class),
    ENUM_MAP(EnumMap.class, EnumMap.class),
    SORTED_MAP(TreeMap.class, TreeMap.class),
    LINKED_MAP(LinkedHashMap.class, LinkedHashMap.class),
    MAP(Map.class, HashMap.class);

    private static final List<SaveableCollectionKind> ALL = List.of(values());

    private final Class<?> savedFrom;
    private final Class<?> restoredAs;

    SaveableCollectionKind(Class<?> savedFrom, Class<?> restoredAs) {
        this.savedFrom = savedFrom;
        this.restoredAs = restoredAs;
    }

    static boolean fitsField(Class<?> declared) {
        return (Collection.class.isAssignableFrom(declared) || Map.class.isAssignableFrom(declared))
                && ALL.stream().anyMatch(kind -> declared.isAssignableFrom(kind.restoredAs));
    }

    public static SaveableCollectionKind of(Object collection) {
        if ((collection instanceof SortedSet<?> set && set.comparator() != null)
                || (collection instanceof SortedMap<?, ?> map && map.comparator() != null)) {
            throw new IllegalArgumentException("a collection with a comparator cannot be saved");
        }
        // A read-only view of a linked table has that table's order.
        if (collection instanceof Set<?> set && isOrderedView(set)) {
            return LINKED_SET;
        }
        if (collection instanceof Map<?, ?> map && isOrderedView(map.keySet())) {
            return LINKED_MAP;
        }
        return ALL.stream()
                .filter(kind -> kind.savedFrom.isInstance(collection))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "a " + collection.getClass().getName() + " cannot be saved"));
    }

    private static boolean isOrderedView(Set<?> set) {
        return set.getClass().getEnclosingClass() == Collections.class
                && set.spliterator().hasCharacteristics(Spliterator.ORDERED);
    }

    /** Whether the order of its items depends on hash codes, and so may differ between equal collections. */
    public boolean isUnordered() {
        return this == SET || this == MAP;
    }

    /** An empty one. {@code keyClass} is the class of its elements, or of its keys. */
    public Object createEmpty(Class<?> keyClass) {
        try {
            return switch (this) {
                case ENUM_SET -> EnumSet.class.getMethod("noneOf", Class.class).invoke(null, keyClass);
                case ENUM_MAP -> restoredAs.getConstructor(Class.class).newInstance(keyClass);
                default -> restoredAs.getConstructor().newInstance();
            };
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("cannot make a " + this + " of " + keyClass.getName(), e);
        }
    }
}
