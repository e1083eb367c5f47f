package patternkeep.usercode.bytecode;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Small questions about bytecode instructions. */
final class BytecodeInstructions {
    private BytecodeInstructions() {}

    /** The source line of an instruction, or 0 if it has none. */
    static int lineOf(AbstractInsnNode instruction) {
        for (AbstractInsnNode before = instruction; before != null; before = before.getPrevious()) {
            if (before instanceof LineNumberNode line) {
                return line.line;
            }
        }
        return 0;
    }

    /** 0 if the method has no code. */
    static int firstLineOf(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode line) {
                return line.line;
            }
        }
        return 0;
    }

    static List<AbstractInsnNode> backwardJumpsIn(MethodNode method) {
        Set<AbstractInsnNode> passed = new HashSet<>();
        return Stream.of(method.instructions.toArray())
                .filter(instruction ->
                        passed.add(instruction) && targetsOf(instruction).anyMatch(passed::contains))
                .toList();
    }

    private static Stream<LabelNode> targetsOf(AbstractInsnNode instruction) {
        if (instruction instanceof TableSwitchInsnNode table) {
            return Stream.concat(Stream.of(table.dflt), table.labels.stream());
        }
        if (instruction instanceof LookupSwitchInsnNode lookup) {
            return Stream.concat(Stream.of(lookup.dflt), lookup.labels.stream());
        }
        return instruction instanceof JumpInsnNode jump ? Stream.of(jump.label) : Stream.empty();
    }

    /** Skips labels, line numbers and frames. */
    static AbstractInsnNode firstRealFrom(AbstractInsnNode start) {
        AbstractInsnNode first = start;
        while (first.getOpcode() < 0) {
            first = first.getNext();
        }
        return first;
    }

    static boolean isStatic(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        return opcode == Opcodes.INVOKESTATIC || opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC;
    }

    static boolean isReturn(AbstractInsnNode instruction) {
        return instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN;
    }

    /** The compiler writes this call into a class that has an {@code assert}. */
    static boolean asksIfAssertionsAreOn(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call
                && call.owner.equals("java/lang/Class")
                && call.name.equals("desiredAssertionStatus");
    }

    static MethodInsnNode callStatic(Class<?> owner, String name, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
    }
}
