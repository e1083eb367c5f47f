package patternkeep.usercode.bytecode;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import patternkeep.usercode.bytecode.MemberRule.Kind;
import patternkeep.usercode.runtime.SizeCharges;
import patternkeep.usercode.runtime.StepMeter;

/** Applies the allow-list's rules to one method: it charges for library calls and new arrays, and replaces some calls. */
final class LibraryCallWeaver {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Map<String, String> WITH_FIXED_ORDER =
            Map.of("java/util/HashMap", "java/util/LinkedHashMap", "java/util/HashSet", "java/util/LinkedHashSet");

    /** A value that was taken off the stack into a new local variable, so that it can be read twice. */
    private record Operand(Type type, int slot) {
        VarInsnNode load() {
            return new VarInsnNode(type.getOpcode(Opcodes.ILOAD), slot);
        }

        boolean isObject() {
            return type.getSort() >= Type.ARRAY;
        }
    }

    private final ClassHierarchy hierarchy;
    private final MethodNode method;
    private final boolean countsSteps;

    LibraryCallWeaver(ClassHierarchy hierarchy, MethodNode method, boolean countsSteps) {
        this.hierarchy = hierarchy;
        this.method = method;
        this.countsSteps = countsSteps;
    }

    void weave() {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            InsnList before = new InsnList();
            AbstractInsnNode replacement = weave(instruction, before);
            method.instructions.insertBefore(instruction, before);
            if (!replacement.equals(instruction)) {
                method.instructions.set(instruction, replacement);
            }
        }
    }

    /** Returns the instruction to keep in its place. */
    private AbstractInsnNode weave(AbstractInsnNode instruction, InsnList before) {
        int opcode = instruction.getOpcode();
        if (BytecodeInstructions.asksIfAssertionsAreOn(instruction)) {
            before.add(new InsnNode(Opcodes.POP));
            return new InsnNode(Opcodes.ICONST_1);
        } else if (instruction instanceof MethodInsnNode call) {
            return weaveCall(call, before);
        } else if (instruction instanceof FieldInsnNode field && opcode == Opcodes.GETSTATIC) {
            Method getter = hierarchy
                    .ruleOf(field.owner, field.name, field.desc, true)
                    .orElseThrow()
                    .replacement();
            return getter == null ? field : callOf(getter);
        } else if (instruction instanceof TypeInsnNode creation && opcode == Opcodes.NEW) {
            creation.desc = WITH_FIXED_ORDER.getOrDefault(creation.desc, creation.desc);
        } else if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
            before.add(new InsnNode(Opcodes.DUP));
            chargeNumber(before);
        } else if (instruction instanceof MultiANewArrayInsnNode array) {
            List<Operand> lengths = store(Collections.nCopies(array.dims, Type.INT_TYPE), before);
            pack(lengths, new IntInsnNode(Opcodes.NEWARRAY, Opcodes.T_INT), before);
            before.add(BytecodeInstructions.callStatic(SizeCharges.class, "chargeDimensions", "([I)V"));
            lengths.forEach(length -> before.add(length.load()));
        }
        return instruction;
    }

    private AbstractInsnNode weaveCall(MethodInsnNode call, InsnList before) {
        boolean isStatic = BytecodeInstructions.isStatic(call);
        MemberRule rule =
                hierarchy.ruleOf(call.owner, call.name, call.desc, isStatic).orElseThrow();
        boolean isConstructor = call.name.equals("<init>");
        if (isConstructor) {
            call.owner = WITH_FIXED_ORDER.getOrDefault(call.owner, call.owner);
        }
        if (countsSteps && rule.steps() > 0) {
            before.add(new LdcInsnNode(rule.steps()));
            before.add(BytecodeInstructions.callStatic(StepMeter.class, "chargeSteps", "(I)V"));
        }
        if (rule.kind() == Kind.STRICT) {
            call.owner = Type.getInternalName(StrictMath.class);
        } else if (rule.kind() != Kind.FREE && rule.kind() != Kind.STEPS) {
            List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(call.desc)));
            if (!isStatic && !isConstructor && rule.kind() != Kind.QUICK) {
                types.add(0, OBJECT);
            }
            List<Operand> operands = store(types, before);
            chargeFor(operands, rule.kind(), before);
            return loadAndCall(call, rule, operands, before);
        }
        return call;
    }

    private static void chargeFor(List<Operand> operands, Kind kind, InsnList code) {
        for (Operand operand : operands) {
            if (operand.isObject()) {
                code.add(operand.load());
                code.add(BytecodeInstructions.callStatic(SizeCharges.class, "chargeContents", "(Ljava/lang/Object;)V"));
            } else if (kind == Kind.SIZED && operand.type().equals(Type.INT_TYPE)) {
                code.add(operand.load());
                chargeNumber(code);
            }
        }
        if (kind == Kind.PAIRS && operands.get(1).isObject()) {
            code.add(operands.get(0).load());
            code.add(operands.get(1).load());
            code.add(BytecodeInstructions.callStatic(
                    SizeCharges.class, "chargePairs", "(Ljava/lang/Object;Ljava/lang/Object;)V"));
        }
    }

    private static void chargeNumber(InsnList code) {
        code.add(new InsnNode(Opcodes.I2L));
        code.add(BytecodeInstructions.callStatic(StepMeter.class, "chargeItems", "(J)V"));
    }

    private static MethodInsnNode loadAndCall(
            MethodInsnNode call, MemberRule rule, List<Operand> operands, InsnList code) {
        Method replacement = rule.replacement();
        boolean takesOneArray = replacement != null
                && List.of(replacement.getParameterTypes()).equals(List.of(Object[].class))
                && !call.desc.startsWith("([");
        if (takesOneArray) {
            pack(operands, new TypeInsnNode(Opcodes.ANEWARRAY, OBJECT.getInternalName()), code);
        } else {
            operands.forEach(operand -> code.add(operand.load()));
        }
        return replacement == null ? call : callOf(replacement);
    }

    private static MethodInsnNode callOf(Method target) {
        return BytecodeInstructions.callStatic(
                target.getDeclaringClass(), target.getName(), Type.getMethodDescriptor(target));
    }

    /** The variables are used up before the next jump, so the stack map frames need not know them. */
    private List<Operand> store(List<Type> types, InsnList code) {
        List<Operand> operands = new ArrayList<>();
        int slot = method.maxLocals;
        for (Type type : types) {
            operands.add(new Operand(type, slot));
            slot += type.getSize();
        }
        for (int i = operands.size() - 1; i >= 0; i--) {
            code.add(new VarInsnNode(
                    types.get(i).getOpcode(Opcodes.ISTORE), operands.get(i).slot()));
        }
        return operands;
    }

    private static void pack(List<Operand> operands, AbstractInsnNode newArray, InsnList code) {
        code.add(new LdcInsnNode(operands.size()));
        code.add(newArray);
        for (int i = 0; i < operands.size(); i++) {
            code.add(new InsnNode(Opcodes.DUP));
            code.add(new LdcInsnNode(i));
            code.add(operands.get(i).load());
            code.add(new InsnNode(operands.get(i).type().getOpcode(Opcodes.IASTORE)));
        }
    }
}
