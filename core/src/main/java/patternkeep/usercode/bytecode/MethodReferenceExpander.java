package patternkeep.usercode.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns a reference to a library method, such as {@code list::addAll}, into a lambda that calls it. Then that call is
 * checked and charged like any other.
 */
final class MethodReferenceExpander {
    private static final int TARGET_ARGUMENT = 1;

    private MethodReferenceExpander() {}

    static void expand(ClassNode type) {
        for (MethodNode method : List.copyOf(type.methods)) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof InvokeDynamicInsnNode lambda
                        && lambda.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                        && lambda.bsmArgs[TARGET_ARGUMENT] instanceof Handle target
                        && !isDeclaredIn(type, target)) {
                    MethodNode caller = methodThatCalls(target, lambda, "reference$" + type.methods.size());
                    type.methods.add(caller);
                    boolean isInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
                    lambda.bsmArgs[TARGET_ARGUMENT] =
                            new Handle(Opcodes.H_INVOKESTATIC, type.name, caller.name, caller.desc, isInterface);
                }
            }
        }
    }

    private static boolean isDeclaredIn(ClassNode type, Handle target) {
        return target.getOwner().equals(type.name)
                && type.methods.stream()
                        .anyMatch(
                                method -> method.name.equals(target.getName()) && method.desc.equals(target.getDesc()));
    }

    private static MethodNode methodThatCalls(Handle target, InvokeDynamicInsnNode lambda, String name) {
        boolean isConstructor = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        Type owner = Type.getObjectType(target.getOwner());
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        if (!isConstructor && target.getTag() != Opcodes.H_INVOKESTATIC) {
            // A captured receiver must have exactly the type with which it was captured.
            Type[] captured = Type.getArgumentTypes(lambda.desc);
            parameters.add(0, captured.length > 0 ? captured[0] : owner);
        }
        Type result = isConstructor ? owner : Type.getReturnType(target.getDesc());
        int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
        MethodNode method = new MethodNode(
                access, name, Type.getMethodDescriptor(result, parameters.toArray(Type[]::new)), null, null);

        Label start = new Label();
        method.visitLabel(start);
        method.visitLineNumber(BytecodeInstructions.lineOf(lambda), start);
        if (isConstructor) {
            method.visitTypeInsn(Opcodes.NEW, target.getOwner());
            method.visitInsn(Opcodes.DUP);
        }
        for (Type parameter : parameters) {
            method.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), method.maxLocals);
            method.maxLocals += parameter.getSize();
        }
        method.visitMethodInsn(
                opcodeOf(target), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        method.visitInsn(result.getOpcode(Opcodes.IRETURN));
        method.maxStack = method.maxLocals + 2;
        return method;
    }

    private static int opcodeOf(Handle target) {
        return switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            default -> Opcodes.INVOKESPECIAL;
        };
    }
}
