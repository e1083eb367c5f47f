package patternkeep.tools.lens.values;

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
public final class Shape {
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };

    private final Class<?> type;
    /** The class and then its supertypes, nearest first. */
    private final List<Class<?>> lineage = new ArrayList<>();

    private final Set<String> names = new LinkedHashSet<>();
    private final Set<String> inherited = new HashSet<>();
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Optional<Part> part;

    private Shape(Class<?> type) {
        this.type = type;
        lineage.add(type);
        for (int i = 0; i < lineage.size(); i++) {
            Class<?> next = lineage.get(i);
            if (next.getSuperclass() != null && next.getSuperclass() != Object.class) {
                lineage.add(next.getSuperclass());
            }
            lineage.addAll(List.of(next.getInterfaces()));
            names.add(next.getSimpleName());
            if (!isLibrary(type)) {
                note(next);
            }
        }
        part = lineage.stream()
                .map(each -> each.getAnnotation(Role.class))
                .filter(Objects::nonNull)
                .findFirst()
                .map(role -> new Part(role.pattern(), role.as()));
    }

    private void note(Class<?> ancestor) {
        if (ancestor != type) {
            for (Method method : ancestor.getDeclaredMethods()) {
                inherited.add(method.getName());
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

    public static Shape of(Class<?> type) {
        return SHAPES.get(type);
    }

    public String name() {
        if (type.isHidden()) {
            return "lambda";
        }
        return type.isAnonymousClass() ? "anonymous" : type.getSimpleName();
    }

    /** The simple names of the class and of its supertypes, nearest first. */
    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    /** Its own role, or else that of its nearest supertype with one. */
    public Optional<Part> part() {
        return part;
    }

    /** The supertype with this binary name, or this shape itself. */
    public Shape as(String binaryName) {
        return lineage.stream()
                .filter(each -> each.getName().equals(binaryName))
                .findFirst()
                .map(Shape::of)
                .orElse(this);
    }

    /** Whether a supertype declares a method of this name. */
    public boolean inherits(String method) {
        return inherited.contains(method);
    }

    Map<String, Field> fields() {
        return fields;
    }
}
