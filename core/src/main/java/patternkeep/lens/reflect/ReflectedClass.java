package patternkeep.lens.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import patternkeep.rules.Role;

/** What reflection says about a class, worked out once. Types go by name, since each loader has its own. */
public final class ReflectedClass {
    private static final ClassValue<ReflectedClass> CACHE = new ClassValue<>() {
        @Override
        protected ReflectedClass computeValue(Class<?> type) {
            return new ReflectedClass(type);
        }
    };

    private final Class<?> type;
    /** The class and then its supertypes, nearest first. */
    private final List<Class<?>> hierarchy = new ArrayList<>();

    private final Set<String> typeNames = new LinkedHashSet<>();
    private final Set<String> inheritedMethods = new HashSet<>();
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Optional<PatternRole> role;

    private ReflectedClass(Class<?> type) {
        this.type = type;
        hierarchy.add(type);
        for (int i = 0; i < hierarchy.size(); i++) {
            Class<?> next = hierarchy.get(i);
            if (next.getSuperclass() != null && next.getSuperclass() != Object.class) {
                hierarchy.add(next.getSuperclass());
            }
            hierarchy.addAll(List.of(next.getInterfaces()));
            typeNames.add(next.getSimpleName());
            if (!isLibrary(type)) {
                collectMembers(next);
            }
        }
        this.role = hierarchy.stream()
                .map(each -> each.getAnnotation(Role.class))
                .filter(Objects::nonNull)
                .findFirst()
                .map(role -> new PatternRole(role.pattern(), role.as()));
    }

    private void collectMembers(Class<?> ancestor) {
        if (ancestor != type) {
            for (Method method : ancestor.getDeclaredMethods()) {
                inheritedMethods.add(method.getName());
            }
        }
        if (!isLibrary(ancestor)) {
            for (Field field : ancestor.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && field.trySetAccessible()) {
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

    public String name() {
        if (type.isHidden()) {
            return "lambda";
        }
        return type.isAnonymousClass() ? "anonymous" : type.getSimpleName();
    }

    /** The simple names of the class and of its supertypes, nearest first. */
    public Set<String> typeNames() {
        return Collections.unmodifiableSet(typeNames);
    }

    /** Its own role, or else that of its nearest supertype with one. */
    public Optional<PatternRole> role() {
        return role;
    }

    /** The supertype with this binary name, or this shape itself. */
    public ReflectedClass supertype(String binaryName) {
        return hierarchy.stream()
                .filter(each -> each.getName().equals(binaryName))
                .findFirst()
                .map(ReflectedClass::of)
                .orElse(this);
    }

    /** Whether a supertype declares a method of this name. */
    public boolean inherits(String method) {
        return inheritedMethods.contains(method);
    }

    Map<String, Field> fields() {
        return fields;
    }
}
