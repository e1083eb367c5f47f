package patternkeep.usercode.bytecode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import patternkeep.usercode.runtime.CompiledFromUserSource;

/** Checks the classes that the compiler made from a user's source, and adds the step meter to them. */
public final class BytecodeGuard {
    private final Map<String, ClassNode> classes = new HashMap<>();
    private final ClassHierarchy hierarchy;
    private final CodePurpose purpose;

    /** The map holds all of the user's classes, by binary name. */
    public BytecodeGuard(Map<String, byte[]> classFiles, CodePurpose purpose) {
        classFiles.forEach((name, bytes) -> {
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, 0);
            MethodReferenceExpander.expand(type);
            classes.put(name, type);
        });
        this.hierarchy = new ClassHierarchy(classes.values());
        this.purpose = purpose;
    }

    /** In the order of their lines. */
    public List<AllowListViolation> violationsOf(String className) {
        List<AllowListViolation> found = new ArrayList<>(AllowListChecker.check(node(className), hierarchy, purpose));
        found.addAll(new StaticStateChecker(hierarchy).check(node(className)));
        found.sort(Comparator.comparingInt(AllowListViolation::line));
        return found;
    }

    /**
     * The class with the meter in it. Call it once, for a class with no violations.
     *
     * @throws IndexOutOfBoundsException if the class or a method has become too large for the JVM
     */
    public byte[] addMeter(String className, String file) {
        ClassNode type = node(className);
        List<MethodNode> uncounted = purpose == CodePurpose.GAME ? UncountedMethods.in(type, hierarchy) : List.of();
        for (MethodNode method : type.methods) {
            // A bridge method has no line of its own, and only calls a method that is counted.
            if (method.instructions.size() > 0 && (method.access & Opcodes.ACC_BRIDGE) == 0) {
                new MeterWeaver(type, method, purpose).weave(hierarchy, file, !uncounted.contains(method));
                ReturnValueCheckWeaver.weave(type, method, hierarchy);
            }
        }
        for (FieldNode field : type.fields) {
            // No code changes it, so it is a constant, even if the user did not write 'final'.
            if ((field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) == Opcodes.ACC_STATIC) {
                field.access = (field.access | Opcodes.ACC_FINAL) & ~Opcodes.ACC_VOLATILE;
            }
        }
        type.visitAnnotation(Type.getDescriptor(CompiledFromUserSource.class), true);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private ClassNode node(String className) {
        return Objects.requireNonNull(classes.get(className), className);
    }
}
