package patternkeep.usercode.bytecode;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import patternkeep.usercode.bytecode.MemberRule.Kind;

/** Answers questions about a user's classes, which are not loaded yet, and the library classes that they use. */
final class ClassHierarchy {
    private final Map<String, ClassNode> own = new HashMap<>();

    ClassHierarchy(Collection<ClassNode> userClasses) {
        userClasses.forEach(type -> own.put(type.name, type));
    }

    boolean isOwn(String internalName) {
        return own.containsKey(internalName);
    }

    boolean isOwnEnum(String internalName) {
        ClassNode type = own.get(internalName);
        return type != null && (type.access & Opcodes.ACC_ENUM) != 0;
    }

    /** The rule for a use of a member. The user's own members are free, since their code is counted. */
    Optional<MemberRule> ruleOf(String owner, String name, String descriptor, boolean isStatic) {
        if (declaresInOwnClass(owner, name, descriptor)) {
            return Optional.of(MemberRule.of(Kind.FREE));
        }
        return libraryTypesOf(owner)
                .flatMap(type -> AllowList.INSTANCE.ruleOf(type, name, descriptor, isStatic).stream())
                .findFirst();
    }

    private boolean declaresInOwnClass(String owner, String name, String descriptor) {
        ClassNode type = own.get(owner);
        return type != null
                && (type.methods.stream().anyMatch(method -> method.name.equals(name) && method.desc.equals(descriptor))
                        || type.fields.stream()
                                .anyMatch(field -> field.name.equals(name) && field.desc.equals(descriptor))
                        || parentsOf(type).anyMatch(parent -> declaresInOwnClass(parent, name, descriptor)));
    }

    /** The class itself if it is a library's, or else the nearest library types that it inherits from. */
    Stream<Class<?>> libraryTypesOf(String internalName) {
        ClassNode type = own.get(internalName);
        return type == null ? Stream.of(load(internalName)) : parentsOf(type).flatMap(this::libraryTypesOf);
    }

    static Stream<String> parentsOf(ClassNode type) {
        return Stream.concat(Stream.of(type.superName), type.interfaces.stream());
    }

    /** The nearest first, and {@code Object} last. */
    static Stream<Class<?>> withSupertypes(Class<?> type) {
        List<Class<?>> types = new ArrayList<>(List.of(type));
        for (int i = 0; i < types.size(); i++) {
            types.addAll(List.of(types.get(i).getInterfaces()));
            Class<?> parent = types.get(i).getSuperclass();
            if (parent != null && parent != Object.class) {
                types.add(parent);
            }
        }
        types.add(Object.class);
        return types.stream().distinct();
    }

    /** Runs no static initialiser. An array has only the members of {@code Object}. */
    static Class<?> load(String name) {
        try {
            return name.startsWith("[")
                    ? Object.class
                    : Class.forName(name.replace('/', '.'), false, ClassHierarchy.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError missing) {
            // Nothing of a class that cannot be loaded is allowed, and the same is true of Void.
            return Void.class;
        }
    }
}
