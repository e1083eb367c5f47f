package patternkeep.lens.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patternkeep.registry.SaveableFieldChecker;
import patternkeep.rules.Role;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.LevelUpCommand;
import patternkeep.rules.commands.NullCommand;
import patternkeep.rules.commands.ReleaseAllCommand;
import patternkeep.rules.stances.Stance;
import patternkeep.rules.stats.Modifier;
import patternkeep.rules.weapons.Weapon;

/** Cached reflection data for one class. Types are compared by name, because each class loader has its own copies. */
public final class ReflectedClass {
    private static final ClassValue<ReflectedClass> CACHE = new ClassValue<>() {
        @Override
        protected ReflectedClass computeValue(Class<?> type) {
            return new ReflectedClass(type);
        }
    };

    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z])|_");

    /** A sentence leaves out these suffixes: {@code DuckingStance} is "ducking". */
    private static final List<Class<?>> FAMILY_SUFFIXES =
            List.of(Stance.class, Behaviour.class, Command.class, Modifier.class, Weapon.class);

    /** Classes that a sentence calls by another name. */
    private static final Map<String, String> WORDS_BY_CLASS = Map.of(
            ReleaseAllCommand.class.getName(), "let go",
            LevelUpCommand.class.getName(), "take upgrade",
            NullCommand.class.getName(), "no command");

    private final Class<?> type;
    /** The class and then its supertypes, nearest first, by binary name. */
    private final Map<String, Class<?>> hierarchy = new LinkedHashMap<>();

    private final Set<String> inheritedMethods = new HashSet<>();
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Optional<PatternRole> role;

    private ReflectedClass(Class<?> type) {
        this.type = type;
        List<Class<?>> queue = new ArrayList<>(List.of(type));
        for (int i = 0; i < queue.size(); i++) {
            Class<?> next = queue.get(i);
            if (next.getSuperclass() != null && next.getSuperclass() != Object.class) {
                queue.add(next.getSuperclass());
            }
            queue.addAll(List.of(next.getInterfaces()));
            hierarchy.put(next.getName(), next);
            if (!isLibrary(type)) {
                collectMembers(next);
            }
        }
        role = queue.stream()
                .map(each -> each.getAnnotation(Role.class))
                .filter(Objects::nonNull)
                .findFirst()
                .map(annotation -> new PatternRole(annotation.pattern(), annotation.as()));
    }

    private void collectMembers(Class<?> ancestor) {
        // GameCharacter and its like only hide the rest of a class from outside code. They are not polymorphic.
        boolean onlyHides = ancestor.isInterface()
                && SaveableFieldChecker.isBuiltIn(ancestor)
                && !ancestor.isAnnotationPresent(Role.class);
        if (ancestor != type && !onlyHides) {
            for (Method method : ancestor.getDeclaredMethods()) {
                inheritedMethods.add(method.getName());
            }
        }
        if (!isLibrary(ancestor)) {
            for (Field field : ancestor.getDeclaredFields()) {
                boolean isStatic = java.lang.reflect.Modifier.isStatic(field.getModifiers());
                if (!isStatic && !field.isSynthetic() && field.trySetAccessible()) {
                    fields.putIfAbsent(field.getName(), field);
                }
            }
        }
    }

    static boolean isLibrary(Class<?> type) {
        return type.getModule().isNamed() || type.getName().startsWith("com.badlogic.");
    }

    public static ReflectedClass of(Class<?> type) {
        return CACHE.get(type);
    }

    /** Null counts as a {@link Void}, which has no role, no fields and no supertypes. */
    public static ReflectedClass ofObject(@Nullable Object object) {
        return of(object == null ? Void.class : object.getClass());
    }

    /** For a class of the rules that is not public. Throws a {@link LinkageError} if there is none. */
    public static Class<?> inRules(String name) {
        return load("patternkeep.rules." + name, ReflectedClass.class.getClassLoader());
    }

    static Class<?> load(String binaryName, ClassLoader loader) {
        try {
            return loader.loadClass(binaryName);
        } catch (ClassNotFoundException e) {
            throw new LinkageError("the lens needs the class " + binaryName, e);
        }
    }

    public String name() {
        if (type.isHidden()) {
            return "lambda";
        }
        return type.isAnonymousClass() ? "anonymous" : type.getSimpleName();
    }

    /** The name as a sentence uses it, such as "double attack". */
    String words() {
        String name = name();
        for (Class<?> family : FAMILY_SUFFIXES) {
            if (isSubtypeOf(family)) {
                name = name.replaceFirst("(?<=.)" + family.getSimpleName() + "$", "");
            }
        }
        return WORDS_BY_CLASS.getOrDefault(type.getName(), toWords(name));
    }

    static String toWords(String identifier) {
        return WORD_BREAK.matcher(identifier).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    /** A class counts as a subtype of itself. */
    public boolean isSubtypeOf(Class<?> other) {
        return isSubtypeOf(other.getName());
    }

    boolean isSubtypeOf(String binaryName) {
        return hierarchy.containsKey(binaryName);
    }

    /** Whether the class or one of its supertypes has this simple name. */
    public boolean hasSimpleName(String simpleName) {
        return hierarchy.values().stream().anyMatch(each -> each.getSimpleName().equals(simpleName));
    }

    /** Its own role, or else that of its nearest supertype with one. */
    public Optional<PatternRole> role() {
        return role;
    }

    /** The supertype with this binary name, or else this class. */
    public ReflectedClass supertype(String binaryName) {
        return of(hierarchy.getOrDefault(binaryName, type));
    }

    /** Whether a supertype declares a method of this name. */
    public boolean inherits(String method) {
        return inheritedMethods.contains(method);
    }

    void requireMethod(String name) {
        if (Stream.of(type.getDeclaredMethods())
                .noneMatch(method -> method.getName().equals(name))) {
            throw new NoSuchMethodError("the lens needs the method " + type.getName() + "." + name);
        }
    }

    Field field(String name) {
        Field field = fields.get(name);
        if (field == null) {
            throw new NoSuchFieldError("the lens needs the field " + type.getName() + "." + name);
        }
        return field;
    }

    Map<String, Field> fields() {
        return fields;
    }
}
