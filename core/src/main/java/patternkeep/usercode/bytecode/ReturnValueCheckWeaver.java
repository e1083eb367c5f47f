package patternkeep.usercode.bytecode;

import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import patternkeep.registry.Participant;
import patternkeep.usercode.runtime.ReturnValueChecks;
import patternkeep.usercode.runtime.StepMeter;

/** Adds calls to {@link ReturnValueChecks} to each method whose result the game uses as an object. Run it after the meter's weaver. */
final class ReturnValueCheckWeaver {
    private ReturnValueCheckWeaver() {}

    static void weave(ClassNode type, MethodNode method, ClassHierarchy hierarchy) {
        if (!returnsObjectToGame(type, method, hierarchy)) {
            return;
        }
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction.getOpcode() == Opcodes.ARETURN) {
                // The method must still count as running when the check throws.
                AbstractInsnNode before = instruction.getPrevious();
                boolean isMeter = before instanceof MethodInsnNode call
                        && call.owner.equals(Type.getInternalName(StepMeter.class));
                method.instructions.insertBefore(isMeter ? before : instruction, checkFor(method));
            }
        }
    }

    /** Whether it overrides a method of a family. An override with a narrower result is reached through its bridge. */
    private static boolean returnsObjectToGame(ClassNode type, MethodNode method, ClassHierarchy hierarchy) {
        return method.desc.endsWith(";")
                && hierarchy
                        .libraryTypesOf(type.name)
                        .filter(Participant.class::isAssignableFrom)
                        .flatMap(family -> Stream.of(family.getMethods()))
                        .filter(declared -> declared.getDeclaringClass() != Object.class)
                        .anyMatch(declared -> declared.getName().equals(method.name)
                                && Type.getMethodDescriptor(declared).equals(method.desc));
    }

    private static InsnList checkFor(MethodNode method) {
        InsnList check = new InsnList();
        if (method.name.equals("label")) {
            check.add(BytecodeInstructions.callStatic(
                    ReturnValueChecks.class, "shortenLabel", "(Ljava/lang/String;)Ljava/lang/String;"));
        } else {
            check.add(new InsnNode(Opcodes.DUP));
            check.add(new LdcInsnNode(method.name));
            check.add(BytecodeInstructions.callStatic(
                    ReturnValueChecks.class, "check", "(Ljava/lang/Object;Ljava/lang/String;)V"));
        }
        return check;
    }
}
