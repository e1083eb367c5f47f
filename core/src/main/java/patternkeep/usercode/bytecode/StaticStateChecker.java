package patternkeep.usercode.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Finds code that changes a static field, or the array, collection or object in one. A snapshot does not hold such
 * state, so a rewind could not restore it. The fields of an enum constant count as static too.
 */
final class StaticStateChecker {
    private static final Pattern CHANGING_METHOD =
            Pattern.compile("(add|remove|put|set|poll|offer|compute|delete|getAnd"
                    + "|next|retain|replace).*|.*AndGet|clear|push|pop|sort|merge|append|insert");

    private final ClassHierarchy hierarchy;

    StaticStateChecker(ClassHierarchy hierarchy) {
        this.hierarchy = hierarchy;
    }

    List<AllowListViolation> check(ClassNode type) {
        List<AllowListViolation> found = new ArrayList<>();
        for (MethodNode method : type.methods) {
            // The compiler keeps the table of a switch on an enum in a static field.
            boolean mayChangeStatics = method.name.equals("<clinit>")
                    || method.name.startsWith("$SWITCH_TABLE$")
                    || (method.name.equals("<init>") && hierarchy.isOwnEnum(type.name));
            if (mayChangeStatics) {
                checkInitialiser(type, method, found);
            } else {
                checkMethod(type, method, found);
            }
        }
        return found;
    }

    private static void checkInitialiser(ClassNode type, MethodNode method, List<AllowListViolation> found) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction.getOpcode() == Opcodes.PUTSTATIC
                    && instruction instanceof FieldInsnNode field
                    && !field.owner.equals(type.name)) {
                found.add(violation(instruction, field));
            }
        }
    }

    private void checkMethod(ClassNode type, MethodNode method, List<AllowListViolation> found) {
        AbstractInsnNode[] code = method.instructions.toArray();
        if (List.of(code).stream().noneMatch(this::isStaticState)) {
            return;
        }
        Frame<SourceValue>[] frames = findSourcesOfValues(type, method);
        for (int i = 0; i < code.length; i++) {
            AbstractInsnNode instruction = code[i];
            if (frames[i] != null) {
                changedField(instruction, frames[i]).ifPresent(field -> found.add(violation(instruction, field)));
            }
        }
    }

    private Optional<FieldInsnNode> changedField(AbstractInsnNode instruction, Frame<SourceValue> frame) {
        int opcode = instruction.getOpcode();
        if ((opcode == Opcodes.PUTSTATIC || opcode == Opcodes.PUTFIELD) && isStaticState(instruction)) {
            return Optional.of((FieldInsnNode) instruction);
        }
        int valuesAboveTarget = valuesAboveChangedObject(instruction);
        if (valuesAboveTarget < 0) {
            return Optional.empty();
        }
        return frame.getStack(frame.getStackSize() - 1 - valuesAboveTarget).insns.stream()
                .filter(this::isStaticState)
                .map(FieldInsnNode.class::cast)
                .findFirst();
    }

    /** Where the object that an instruction changes is on the stack; -1 if it changes none. */
    private static int valuesAboveChangedObject(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
            return 2;
        }
        if (instruction instanceof MethodInsnNode call && opcode != Opcodes.INVOKESTATIC) {
            boolean isContainer = call.owner.startsWith("java/util/") || call.owner.equals("java/lang/StringBuilder");
            return isContainer && CHANGING_METHOD.matcher(call.name).matches() ? Type.getArgumentCount(call.desc) : -1;
        }
        return opcode == Opcodes.PUTFIELD ? 1 : -1;
    }

    private boolean isStaticState(AbstractInsnNode instruction) {
        return instruction instanceof FieldInsnNode field
                && (BytecodeInstructions.isStatic(field)
                        ? hierarchy.isOwn(field.owner)
                        : hierarchy.isOwnEnum(field.owner));
    }

    /** Follows each value through local variables and casts, back to the instruction that made it. */
    private static Frame<SourceValue>[] findSourcesOfValues(ClassNode type, MethodNode method) {
        SourceInterpreter interpreter = new SourceInterpreter(Opcodes.ASM9) {
            @Override
            public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
                return value;
            }

            @Override
            public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
                return instruction.getOpcode() == Opcodes.CHECKCAST ? value : super.unaryOperation(instruction, value);
            }
        };
        try {
            return new Analyzer<>(interpreter).analyze(type.name, method);
        } catch (AnalyzerException e) {
            throw new IllegalStateException("the compiler wrote bytecode that is not valid", e);
        }
    }

    private static AllowListViolation violation(AbstractInsnNode instruction, FieldInsnNode field) {
        String advice = BytecodeInstructions.isStatic(field)
                ? "the static field " + field.name + " is not allowed: all objects share it. Remove 'static'"
                : "the field " + field.name + " of an enum constant is not allowed: all objects share it. Use a class";
        return new AllowListViolation(BytecodeInstructions.lineOf(instruction), field.name, "changing " + advice);
    }
}
