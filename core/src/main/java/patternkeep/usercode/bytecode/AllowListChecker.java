package patternkeep.usercode.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds what a user's class uses that the allow-list does not name. */
final class AllowListChecker {
    private static final String CHECKS_PACKAGE = "patternkeep/learn/checks/";

    /** The compiler uses these for lambdas and records. */
    private static final Set<String> BOOTSTRAP_CLASSES =
            Set.of("java/lang/invoke/LambdaMetafactory", "java/lang/runtime/ObjectMethods");

    private static final String NO_THREADS =
            "'synchronized' is not allowed: your code runs on one thread, so remove it";

    private final ClassHierarchy hierarchy;
    private final CodePurpose purpose;
    private final List<AllowListViolation> found = new ArrayList<>();

    private AllowListChecker(ClassHierarchy hierarchy, CodePurpose purpose) {
        this.hierarchy = hierarchy;
        this.purpose = purpose;
    }

    static List<AllowListViolation> check(ClassNode type, ClassHierarchy hierarchy, CodePurpose purpose) {
        AllowListChecker checker = new AllowListChecker(hierarchy, purpose);
        ClassHierarchy.parentsOf(type)
                .filter(parent -> !hierarchy.isOwn(parent))
                .forEach(checker::checkParent);
        type.methods.forEach(checker::checkMethod);
        return checker.found;
    }

    private void checkParent(String internalName) {
        Class<?> parent = ClassHierarchy.load(internalName);
        if (!AllowList.INSTANCE.mayExtend(parent)) {
            String reason = AllowList.INSTANCE.classNames().contains(parent.getName())
                    ? "keep one in a field instead"
                    : AllowList.INSTANCE.reasonAgainst(parent.getName());
            String verb = parent.isInterface() ? "implementing " : "extending ";
            found.add(new AllowListViolation(
                    0, parent.getSimpleName(), verb + parent.getSimpleName() + " is not allowed: " + reason));
        }
    }

    private void checkMethod(MethodNode method) {
        int firstLine = BytecodeInstructions.firstLineOf(method);
        if ((method.access & Opcodes.ACC_SYNCHRONIZED) != 0) {
            found.add(new AllowListViolation(firstLine, "synchronized", NO_THREADS));
        }
        if ((method.access & Opcodes.ACC_NATIVE) != 0) {
            found.add(new AllowListViolation(0, "native", "a native method is not allowed: write it in Java"));
        }
        if (method.name.equals("finalize") && method.desc.equals("()V")) {
            found.add(new AllowListViolation(
                    firstLine, "finalize", "finalize() is not allowed: it runs on another thread"));
        }
        for (AbstractInsnNode instruction : method.instructions) {
            checkInstruction(instruction, method);
        }
    }

    private void checkInstruction(AbstractInsnNode instruction, MethodNode method) {
        if (instruction instanceof MethodInsnNode call) {
            checkMember(call, call.owner, call.name, call.desc);
            checkHashCode(call, method);
        } else if (instruction instanceof FieldInsnNode field) {
            checkMember(field, field.owner, field.name, field.desc);
        } else if (instruction.getOpcode() == Opcodes.MONITORENTER) {
            found.add(new AllowListViolation(BytecodeInstructions.lineOf(instruction), "synchronized", NO_THREADS));
        } else if (instruction instanceof InvokeDynamicInsnNode dynamic
                && !BOOTSTRAP_CLASSES.contains(dynamic.bsm.getOwner())) {
            refuse(dynamic, dynamic.bsm.getOwner(), dynamic.bsm.getName());
        }
    }

    private void checkMember(AbstractInsnNode instruction, String owner, String name, String descriptor) {
        boolean isForChecksOnly = owner.startsWith(CHECKS_PACKAGE) && purpose != CodePurpose.CHECKS;
        boolean isAllowed = BytecodeInstructions.asksIfAssertionsAreOn(instruction)
                || hierarchy
                        .ruleOf(owner, name, descriptor, BytecodeInstructions.isStatic(instruction))
                        .isPresent();
        if (isForChecksOnly || !isAllowed) {
            String libraryOwner = hierarchy.isOwn(owner)
                    ? hierarchy.libraryTypesOf(owner).findFirst().orElseThrow().getName()
                    : owner;
            refuse(instruction, libraryOwner, name);
        }
    }

    private void refuse(AbstractInsnNode instruction, String owner, String name) {
        String simpleName = owner.replaceFirst(".*[/.$]", "");
        boolean isConstructor = name.equals("<init>");
        String shown = isConstructor ? "new " + simpleName : simpleName + "." + name;
        String reason = AllowList.INSTANCE.reasonAgainst(owner.replace('/', '.') + "." + name);
        found.add(new AllowListViolation(
                BytecodeInstructions.lineOf(instruction),
                isConstructor ? simpleName : name,
                shown + " is not allowed: " + reason));
    }

    /** Most objects have another hash code in each run. That does no harm while only hash tables use it. */
    private void checkHashCode(MethodInsnNode call, MethodNode method) {
        boolean isHash = call.name.equals("hashCode") || (call.name.equals("hash") && !hierarchy.isOwn(call.owner));
        if (isHash && !call.owner.equals("java/lang/String") && !method.name.equals("hashCode")) {
            found.add(new AllowListViolation(
                    BytecodeInstructions.lineOf(call),
                    call.name,
                    call.name + " is allowed only inside your own hashCode method:"
                            + " its result changes from run to run, which would break a replay"));
        }
    }
}
