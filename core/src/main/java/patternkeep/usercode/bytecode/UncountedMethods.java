package patternkeep.usercode.bytecode;

import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the methods that cannot run away: they only calculate, or pass a hit on once. The meter leaves them alone,
 * because counting would take as long as such a method does.
 */
final class UncountedMethods {
    private static final String SHIELD = "patternkeep/rules/damage/Shield";
    private static final String ABSORB = "patternkeep/rules/damage/Damageable.absorb";
    private static final String SMALL_AND_FIXED = "java/lang/(Strict)?Math|patternkeep/rules/stats/StatQuery";

    private UncountedMethods() {}

    /** Call it before anything is added to the class. */
    static List<MethodNode> in(ClassNode type, ClassHierarchy hierarchy) {
        // A loop in the JDK may call an iterator, a function or a lambda without end.
        if (hierarchy
                .libraryTypesOf(type.name)
                .anyMatch(parent -> parent.isInterface() && parent.getModule().isNamed())) {
            return List.of();
        }
        List<MethodNode> straight =
                type.methods.stream().filter(UncountedMethods::isStraight).toList();
        List<MethodNode> helpers =
                straight.stream().filter(method -> callsIn(method).isEmpty()).toList();
        return straight.stream()
                .filter(method -> {
                    List<MethodInsnNode> calls = callsIn(method).stream()
                            .filter(call -> !isOneOf(helpers, call, type))
                            .toList();
                    return calls.isEmpty() || (method.name.equals("absorb") && passesOnOnce(calls, type));
                })
                .toList();
    }

    /** It has code, and no loop, catch, lambda or new array. */
    private static boolean isStraight(MethodNode method) {
        List<Integer> creations =
                List.of(Opcodes.INVOKEDYNAMIC, Opcodes.NEWARRAY, Opcodes.ANEWARRAY, Opcodes.MULTIANEWARRAY);
        return (method.access & (Opcodes.ACC_SYNTHETIC | Opcodes.ACC_ABSTRACT)) == 0
                && method.tryCatchBlocks.isEmpty()
                && BytecodeInstructions.backwardJumpsIn(method).isEmpty()
                && Stream.of(method.instructions.toArray()).noneMatch(each -> creations.contains(each.getOpcode()));
    }

    private static List<MethodInsnNode> callsIn(MethodNode method) {
        return Stream.of(method.instructions.toArray())
                .filter(MethodInsnNode.class::isInstance)
                .map(MethodInsnNode.class::cast)
                .filter(call -> !call.owner.matches(SMALL_AND_FIXED))
                .toList();
    }

    private static boolean isOneOf(List<MethodNode> methods, MethodInsnNode call, ClassNode type) {
        return call.owner.equals(type.name)
                && methods.stream().anyMatch(method -> method.name.equals(call.name) && method.desc.equals(call.desc));
    }

    /** The calls are pairs of {@code next().absorb}. If there are several, each is in a return statement. */
    private static boolean passesOnOnce(List<MethodInsnNode> calls, ClassNode type) {
        if (!type.superName.equals(SHIELD) || type.methods.stream().anyMatch(method -> method.name.equals("next"))) {
            return false;
        }
        for (int i = 0; i < calls.size(); i++) {
            MethodInsnNode call = calls.get(i);
            boolean isAbsorb = i % 2 == 1;
            if (!(call.owner + "." + call.name).equals(isAbsorb ? ABSORB : type.name + ".next")
                    || (isAbsorb && calls.size() > 2 && !isReturned(call))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isReturned(AbstractInsnNode call) {
        return BytecodeInstructions.isReturn(BytecodeInstructions.firstRealFrom(call.getNext()));
    }
}
