package patternkeep.usercode.bytecode;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import patternkeep.usercode.runtime.CallRecorder;
import patternkeep.usercode.runtime.StepMeter;

/**
 * Adds the calls to {@link StepMeter} to one method: at its start and its returns, in its loops, and around it to catch
 * what it throws. The added code has no jumps, so the compiler's stack map frames stay valid.
 */
final class MeterWeaver {
    private final ClassNode type;
    private final MethodNode method;
    private final InsnList code;
    private final CodePurpose purpose;

    MeterWeaver(ClassNode type, MethodNode method, CodePurpose purpose) {
        this.type = type;
        this.method = method;
        this.code = method.instructions;
        this.purpose = purpose;
    }

    /** {@code file} is the name that an error gives. A method that is not counted still reports its exceptions. */
    void weave(ClassHierarchy hierarchy, String file, boolean isCounted) {
        List<AbstractInsnNode> loopEnds = BytecodeInstructions.backwardJumpsIn(method);
        LabelNode start = new LabelNode();
        findSuperCall().ifPresentOrElse(call -> code.insert(call, start), () -> code.insert(start));
        new LibraryCallWeaver(hierarchy, method, isCounted).weave();
        if (isCounted) {
            loopEnds.forEach(jump -> code.insertBefore(jump, callMeter("repeatLoop")));
            Stream.of(code.toArray())
                    .filter(BytecodeInstructions::isReturn)
                    .forEach(exit -> code.insertBefore(exit, callMeter("exit")));
            method.tryCatchBlocks.stream()
                    .map(block -> block.handler)
                    .distinct()
                    .forEach(this::reportCatch);
            code.insert(start, entry());
        }
        catchEverything(start, isCounted ? "fail" : "failUncounted", purpose == CodePurpose.CHECKS ? null : file);
    }

    /** In a constructor, nothing may catch an exception until the parent's constructor has returned. */
    private Optional<AbstractInsnNode> findSuperCall() {
        int unconstructed = 0;
        if (method.name.equals("<init>")) {
            for (AbstractInsnNode instruction : code) {
                unconstructed += instruction.getOpcode() == Opcodes.NEW ? 1 : 0;
                if (instruction instanceof MethodInsnNode call && call.name.equals("<init>") && unconstructed-- == 0) {
                    return Optional.of(call);
                }
            }
        }
        return Optional.empty();
    }

    private InsnList entry() {
        InsnList entry = new InsnList();
        entry.add(callMeter("enter"));
        if (purpose != CodePurpose.GAME) {
            boolean hasReceiver = (method.access & Opcodes.ACC_STATIC) == 0 && !isLambda();
            entry.add(hasReceiver ? new VarInsnNode(Opcodes.ALOAD, 0) : constant(null));
            entry.add(
                    constant(type.name.substring(type.name.lastIndexOf('/') + 1).replaceFirst(".*\\$(?=\\D)", "")));
            entry.add(constant(recordedName()));
            entry.add(constant(type.name + "." + method.name + method.desc));
            entry.add(BytecodeInstructions.callStatic(
                    CallRecorder.class,
                    "entered",
                    "(Ljava/lang/Object;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V"));
        }
        return entry;
    }

    private boolean isLambda() {
        return method.name.startsWith("lambda$");
    }

    private @Nullable String recordedName() {
        if (isLambda()) {
            return "lambda";
        }
        boolean isGenerated = (method.access & Opcodes.ACC_SYNTHETIC) != 0 || method.name.equals("<clinit>");
        return isGenerated ? null : method.name.replace("<init>", "new");
    }

    private void reportCatch(LabelNode handler) {
        AbstractInsnNode first = BytecodeInstructions.firstRealFrom(handler);
        code.insertBefore(first, new InsnNode(Opcodes.DUP));
        code.insertBefore(
                first, BytecodeInstructions.callStatic(StepMeter.class, "caught", "(Ljava/lang/Throwable;)V"));
    }

    /** The handler comes last, so it sees only the exceptions that the method does not catch. */
    private void catchEverything(LabelNode start, String meterMethod, @Nullable String file) {
        LabelNode handler = new LabelNode();
        int firstLine = Math.max(1, BytecodeInstructions.firstLineOf(method));
        code.add(handler);
        method.visitFrame(Opcodes.F_FULL, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"});
        code.add(constant(type.name.replace('/', '.')));
        code.add(constant(file));
        code.add(constant(firstLine));
        code.add(BytecodeInstructions.callStatic(
                StepMeter.class,
                meterMethod,
                "(Ljava/lang/Throwable;Ljava/lang/String;Ljava/lang/String;I)Ljava/lang/Throwable;"));
        code.add(new InsnNode(Opcodes.ATHROW));
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
    }

    private static AbstractInsnNode constant(@Nullable Object value) {
        return value == null ? new InsnNode(Opcodes.ACONST_NULL) : new LdcInsnNode(value);
    }

    private static MethodInsnNode callMeter(String name) {
        return BytecodeInstructions.callStatic(StepMeter.class, name, "()V");
    }
}
