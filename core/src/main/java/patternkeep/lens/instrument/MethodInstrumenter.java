package patternkeep.lens.instrument;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Inserts calls to the hooks into one method. The inserted code never branches and leaves nothing on the stack. So the
 * compiler's stack map frames stay valid, and no class has to be loaded to compute new ones.
 */
final class MethodInstrumenter {
    private static final String HOOKS = InstrumentingClassLoader.HOOKS_CLASS.replace('.', '/');
    private static final Type OBJECT = Type.getType(Object.class);
    /** In the order of the opcodes from ISTORE to ASTORE. */
    private static final List<Type> STORED =
            List.of(Type.INT_TYPE, Type.LONG_TYPE, Type.FLOAT_TYPE, Type.DOUBLE_TYPE, OBJECT);
    /** In the order of ASM's sorts, from VOID to DOUBLE. */
    private static final List<String> BOXES =
            List.of("Void", "Boolean", "Character", "Byte", "Short", "Integer", "Float", "Long", "Double");

    private final MethodNode method;
    private final MethodInfo info;
    private final InsnList code;

    MethodInstrumenter(MethodNode method, MethodInfo info) {
        this.method = method;
        this.info = info;
        this.code = method.instructions;
    }

    void instrument(InstrumentationLevel level) {
        if (level == InstrumentationLevel.LINES) {
            hookLinesAndLocals();
        }
        for (AbstractInsnNode instruction : code.toArray()) {
            int opcode = instruction.getOpcode();
            if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
                code.insertBefore(instruction, exit());
            }
        }
        hookThrows();
        code.insert(enter());
    }

    private void hookLinesAndLocals() {
        int lineIndex = 0;
        for (AbstractInsnNode instruction : code.toArray()) {
            int opcode = instruction.getOpcode();
            if (instruction instanceof LineNumberNode) {
                hookLine(instruction, lineIndex++);
            } else if (instruction instanceof IincInsnNode increment) {
                code.insert(instruction, store(increment.var, Type.INT_TYPE));
            } else if (opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE) {
                code.insert(instruction, store(((VarInsnNode) instruction).var, STORED.get(opcode - Opcodes.ISTORE)));
            }
        }
    }

    private InsnList enter() {
        MethodNode hook = new MethodNode();
        hook.visitLdcInsn(info.id());
        if ((method.access & Opcodes.ACC_STATIC) != 0) {
            hook.visitInsn(Opcodes.ACONST_NULL);
        } else {
            load(hook, 0, OBJECT);
        }

        hook.visitLdcInsn(info.parameters().size());
        hook.visitTypeInsn(Opcodes.ANEWARRAY, OBJECT.getInternalName());
        for (int i = 0; i < info.parameters().size(); i++) {
            MethodInfo.LocalVariable parameter = info.parameters().get(i);
            hook.visitInsn(Opcodes.DUP);
            hook.visitLdcInsn(i);
            load(hook, parameter.index(), Type.getType(parameter.descriptor()));
            hook.visitInsn(Opcodes.AASTORE);
        }
        return call(hook, "enter", "(ILjava/lang/Object;[Ljava/lang/Object;)V");
    }

    private InsnList exit() {
        MethodNode hook = new MethodNode();
        Type result = Type.getReturnType(method.desc);
        if (result.getSize() == 0) {
            hook.visitInsn(Opcodes.ACONST_NULL);
        } else {
            hook.visitInsn(result.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP);
            box(hook, result);
        }
        return call(hook, "exit", "(Ljava/lang/Object;)V");
    }

    private void hookLine(AbstractInsnNode line, int lineIndex) {
        AbstractInsnNode first = line;
        while (first.getOpcode() < 0) {
            first = first.getNext();
        }
        MethodNode hook = new MethodNode();
        hook.visitLdcInsn(lineIndex);
        InsnList hookCode = call(hook, "line", "(I)V");
        // A stack map frame refers to a new object by the label of its NEW, so nothing may come between the two.
        if (first.getOpcode() == Opcodes.NEW) {
            code.insert(first, hookCode);
        } else {
            code.insertBefore(first, hookCode);
        }
    }

    private static InsnList store(int slot, Type type) {
        MethodNode hook = new MethodNode();
        hook.visitLdcInsn(slot);
        load(hook, slot, type);
        return call(hook, "store", "(ILjava/lang/Object;)V");
    }

    /** The handler comes last, so it sees only the exceptions that the method does not catch. */
    private void hookThrows() {
        LabelNode start = new LabelNode();
        LabelNode handler = new LabelNode();
        code.insert(start);
        code.add(handler);
        method.visitFrame(Opcodes.F_FULL, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"});
        method.visitInsn(Opcodes.DUP);
        call(method, "fail", "(Ljava/lang/Throwable;)V");
        method.visitInsn(Opcodes.ATHROW);
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
    }

    private static void load(MethodNode hook, int slot, Type type) {
        hook.visitVarInsn(type.getOpcode(Opcodes.ILOAD), slot);
        box(hook, type);
    }

    private static void box(MethodNode hook, Type type) {
        if (type.getSort() < BOXES.size()) {
            String box = "java/lang/" + BOXES.get(type.getSort());
            String descriptor = "(" + type.getDescriptor() + ")L" + box + ";";
            hook.visitMethodInsn(Opcodes.INVOKESTATIC, box, "valueOf", descriptor, false);
        }
    }

    private static InsnList call(MethodNode hook, String name, String descriptor) {
        hook.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, name, descriptor, false);
        return hook.instructions;
    }
}
