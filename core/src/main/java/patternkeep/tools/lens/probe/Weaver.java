package patternkeep.tools.lens.probe;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Weaves probes into one method. No probe branches or leaves anything on the stack, so the compiler's stack frames
 * stay true and no class has to be loaded to work out new ones.
 */
final class Weaver {
    private static final String PROBE = ProbingLoader.INSIDE.replace('.', '/') + "Probe";
    private static final Type OBJECT = Type.getType(Object.class);
    /** In the order of the opcodes from ISTORE to ASTORE. */
    private static final List<Type> STORED =
            List.of(Type.INT_TYPE, Type.LONG_TYPE, Type.FLOAT_TYPE, Type.DOUBLE_TYPE, OBJECT);
    /** In the order of ASM's sorts, from VOID to DOUBLE. */
    private static final List<String> BOXES =
            List.of("Void", "Boolean", "Character", "Byte", "Short", "Integer", "Float", "Long", "Double");

    private final MethodNode method;
    private final Site site;
    private final InsnList code;

    Weaver(MethodNode method, Site site) {
        this.method = method;
        this.site = site;
        this.code = method.instructions;
    }

    void weave(Detail detail) {
        if (detail == Detail.LINES) {
            probeLinesAndLocals();
        }
        for (AbstractInsnNode instruction : code.toArray()) {
            int opcode = instruction.getOpcode();
            if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
                code.insertBefore(instruction, exit());
            }
        }
        probeThrows();
        code.insert(enter());
    }

    private void probeLinesAndLocals() {
        int point = 0;
        for (AbstractInsnNode instruction : code.toArray()) {
            int opcode = instruction.getOpcode();
            if (instruction instanceof LineNumberNode) {
                probeLine(instruction, point++);
            } else if (instruction instanceof IincInsnNode increment) {
                code.insert(instruction, store(increment.var, Type.INT_TYPE));
            } else if (opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE) {
                code.insert(instruction, store(((VarInsnNode) instruction).var, STORED.get(opcode - Opcodes.ISTORE)));
            }
        }
    }

    private InsnList enter() {
        InsnList probe = new InsnList();
        probe.add(new LdcInsnNode(site.id()));
        boolean isStatic = (method.access & Opcodes.ACC_STATIC) != 0;
        probe.add(isStatic ? new InsnNode(Opcodes.ACONST_NULL) : new VarInsnNode(Opcodes.ALOAD, 0));
        if (site.parameters().isEmpty()) {
            return call(probe, "enter", "(ILjava/lang/Object;)V");
        }
        probe.add(new LdcInsnNode(site.parameters().size()));
        probe.add(new TypeInsnNode(Opcodes.ANEWARRAY, OBJECT.getInternalName()));
        for (int i = 0; i < site.parameters().size(); i++) {
            Site.Slot parameter = site.parameters().get(i);
            probe.add(new InsnNode(Opcodes.DUP));
            probe.add(new LdcInsnNode(i));
            load(probe, parameter.index(), Type.getType(parameter.descriptor()));
            probe.add(new InsnNode(Opcodes.AASTORE));
        }
        return call(probe, "enter", "(ILjava/lang/Object;[Ljava/lang/Object;)V");
    }

    private InsnList exit() {
        InsnList probe = new InsnList();
        Type result = Type.getReturnType(method.desc);
        if (result.getSize() == 0) {
            probe.add(new InsnNode(Opcodes.ACONST_NULL));
        } else {
            probe.add(new InsnNode(result.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP));
            box(probe, result);
        }
        return call(probe, "exit", "(Ljava/lang/Object;)V");
    }

    private void probeLine(AbstractInsnNode line, int point) {
        AbstractInsnNode first = line;
        while (first.getOpcode() < 0) {
            first = first.getNext();
        }
        InsnList probe = new InsnList();
        probe.add(new LdcInsnNode(point));
        call(probe, "line", "(I)V");
        // A stack frame names an unfinished object by the label of its NEW, so nothing may come between the two.
        if (first.getOpcode() == Opcodes.NEW) {
            code.insert(first, probe);
        } else {
            code.insertBefore(first, probe);
        }
    }

    private static InsnList store(int slot, Type type) {
        InsnList probe = new InsnList();
        probe.add(new LdcInsnNode(slot));
        load(probe, slot, type);
        return call(probe, "store", "(ILjava/lang/Object;)V");
    }

    /** The handler comes last, so it sees only what the method's own handlers let through. */
    private void probeThrows() {
        LabelNode start = new LabelNode();
        LabelNode handler = new LabelNode();
        code.insert(start);
        code.add(handler);
        code.add(new FrameNode(Opcodes.F_FULL, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"}));
        code.add(new InsnNode(Opcodes.DUP));
        call(code, "fail", "(Ljava/lang/Throwable;)V");
        code.add(new InsnNode(Opcodes.ATHROW));
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
    }

    private static void load(InsnList probe, int slot, Type type) {
        probe.add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), slot));
        box(probe, type);
    }

    private static void box(InsnList probe, Type type) {
        if (type.getSort() < BOXES.size()) {
            String box = "java/lang/" + BOXES.get(type.getSort());
            String descriptor = "(" + type.getDescriptor() + ")L" + box + ";";
            probe.add(new MethodInsnNode(Opcodes.INVOKESTATIC, box, "valueOf", descriptor));
        }
    }

    private static InsnList call(InsnList probe, String name, String descriptor) {
        probe.add(new MethodInsnNode(Opcodes.INVOKESTATIC, PROBE, name, descriptor));
        return probe;
    }
}
