package patternkeep.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.io.SpellChecker;

/**
 * Every participant class that the game can make by name. Like the class path, there is one for the whole program. It
 * holds the game's own classes, and then those of each {@value #OUTSIDE_LIST} on the class path.
 */
public final class ParticipantRegistry {
    public static final String OUTSIDE_LIST = "META-INF/patternkeep/participants.txt";

    private record Contents(ClassLoader loader, List<ParticipantType<?>> types, Map<Class<?>, List<?>> instances) {}

    private static volatile @Nullable Contents contents;

    private ParticipantRegistry() {}

    /** Replaces the contents with what this loader can see. A list with a mistake changes nothing. */
    public static void loadFrom(ClassLoader loader) {
        contents = new Contents(loader, ParticipantListReader.readAll(loader), new ConcurrentHashMap<>());
    }

    /** What {@link #loadFrom} would register. It changes nothing. */
    public static List<ParticipantType<?>> typesListedIn(ClassLoader loader) {
        return ParticipantListReader.readAll(loader);
    }

    private static Contents contents() {
        if (contents == null) {
            loadFrom(ParticipantRegistry.class.getClassLoader());
        }
        return Objects.requireNonNull(contents);
    }

    /** Reads the lists now if a user has added one, so that a mistake in it is reported before anything else runs. */
    public static void checkOutsideLists() {
        if (ParticipantRegistry.class.getClassLoader().getResource(OUTSIDE_LIST) != null) {
            contents();
        }
    }

    /** The loader of the registered classes, their helper classes and their sources. */
    public static ClassLoader classLoader() {
        return contents().loader();
    }

    /** The classes of one family, in the order of their lists. */
    public static <T> List<ParticipantType<T>> typesOf(Class<T> family) {
        List<ParticipantType<T>> types = new ArrayList<>();
        for (ParticipantType<?> type : contents().types()) {
            if (family.isAssignableFrom(type.javaClass())) {
                types.add(new ParticipantType<>(type.javaClass().asSubclass(family), type.defaultArgument()));
            }
        }
        return types;
    }

    /** The classes of a family that one word can make, because they have a constructor with no parameters. */
    public static <T> List<ParticipantType<T>> typesWithoutArguments(Class<T> family) {
        return typesOf(family).stream().filter(ParticipantType::accepts).toList();
    }

    /** One shared object of each of {@link #typesWithoutArguments}. Callers may ask them questions, but not change them. */
    @SuppressWarnings("unchecked") // Each list is stored under the family of its objects.
    public static <T> List<T> instancesOf(Class<T> family) {
        Map<Class<?>, List<?>> instances = contents().instances();
        if (!instances.containsKey(family)) {
            instances.put(
                    family,
                    typesWithoutArguments(family).stream()
                            .flatMap(type -> createIfPossible(type).stream())
                            .toList());
        }
        return (List<T>) Objects.requireNonNull(instances.get(family));
    }

    /** A user's constructor that fails must stop nothing that does not use its class. Using it reports the error. */
    private static <T> Optional<T> createIfPossible(ParticipantType<T> type) {
        try {
            return Optional.of(type.create());
        } catch (BadInputException failure) {
            return Optional.empty();
        }
    }

    /** Finds a class by its simple name, or else by its id. Letter case, hyphens, spaces and underscores are ignored. */
    public static <T> Optional<ParticipantType<T>> find(Class<T> family, String name) {
        String wanted = comparable(name);
        List<ParticipantType<T>> types = typesOf(family);
        return Stream.concat(
                        types.stream()
                                .filter(type -> comparable(type.className()).equals(wanted)),
                        types.stream().filter(type -> comparable(type.id()).equals(wanted)))
                .findFirst();
    }

    /** The entry of a class that is known to be registered. */
    public static <T> ParticipantType<T> typeOf(Class<? extends T> javaClass) {
        for (ParticipantType<?> type : contents().types()) {
            if (type.javaClass() == javaClass) {
                return new ParticipantType<>(javaClass, type.defaultArgument());
            }
        }
        throw new IllegalArgumentException(javaClass.getName() + " is not registered");
    }

    /** Two classes whose names give the same result here cannot both be registered. */
    public static String comparable(String name) {
        return SpellChecker.normalise(name).replace("-", "").replace("_", "").replace(" ", "");
    }
}
