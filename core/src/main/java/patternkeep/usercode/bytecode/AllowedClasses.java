package patternkeep.usercode.bytecode;

import java.util.List;
import java.util.Optional;

/** The classes that the allow-list names. */
public final class AllowedClasses {
    private AllowedClasses() {}

    /** The game's API: the types that a user's class may use. */
    public static List<Class<?>> ofGame() {
        return AllowList.INSTANCE.classNames().stream()
                .filter(name -> name.startsWith("patternkeep.") && !name.startsWith("patternkeep.learn."))
                .sorted()
                .<Class<?>>map(ClassHierarchy::load)
                .toList();
    }

    /** The full name of the allowed class that has this simple name. */
    public static Optional<String> named(String simpleName) {
        String function = "java.util.function." + simpleName;
        return AllowList.INSTANCE.classNames().stream()
                .filter(name -> name.endsWith("." + simpleName))
                .findFirst()
                .or(() -> Optional.of(function)
                        .filter(name -> ClassHierarchy.load(name).isInterface()));
    }
}
