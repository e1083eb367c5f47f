package patternkeep.lens.instrument;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import patternkeep.lens.instrument.MethodInfo.LineStart;
import patternkeep.lens.instrument.MethodInfo.LocalVariable;
import patternkeep.rules.Role;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.usercode.runtime.StepMeter;

/** Reads a {@link MethodInfo} out of a method's bytecode. */
final class MethodBytecodeAnalyser {
    private static final String ROLE = Type.getDescriptor(Role.class);
    /** It has no role, but only its arguments say who the attacker is. */
    private static final String COMBAT = Type.getInternalName(Combat.class);

    private static final String STEP_METER = Type.getInternalName(StepMeter.class);

    private static final Set<Type> SNAPSHOT_STREAMS =
            Set.of(Type.getType(SnapshotReader.class), Type.getType(SnapshotWriter.class));

    private MethodBytecodeAnalyser() {}

    static MethodInfo analyse(int id, ClassNode type, MethodNode method) {

        List<LineStart> lineStarts = new ArrayList<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode line) {
                lineStarts.add(new LineStart(line.line, localsAt(line, method)));
            }
        }
        boolean isHelper = (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) != 0 || isGetter(method);
        boolean isUserCode = isMetered(method);
        // A user's getter can fail, and a failure is an event.
        boolean isUserInstanceMethod = isUserCode && (method.access & Opcodes.ACC_STATIC) == 0;
        boolean isEventRelevant = isPatternClass(type) && (!isHelper || isUserInstanceMethod);
        boolean isSnapshotIo = Stream.of(Type.getArgumentTypes(method.desc)).anyMatch(SNAPSHOT_STREAMS::contains);
        return new MethodInfo(
                id,
                type.name.replace('/', '.'),
                method.name,
                fileOf(type),
                isHelper,
                isUserCode,
                isEventRelevant,
                isSnapshotIo,
                method.desc.endsWith(")V"),
                parameters(method),
                lineStarts);
    }

    /** A method with no source of its own: a bridge, or a helper that was added to a user's class. A lambda has one. */
    static boolean isGenerated(MethodNode method) {
        boolean isHelper = (method.access & Opcodes.ACC_SYNTHETIC) != 0 && !method.name.startsWith("lambda$");
        boolean isOfEnum = (method.access & Opcodes.ACC_STATIC) != 0
                && method.desc.startsWith("()[")
                && method.name.equals("values");
        return (method.access & Opcodes.ACC_BRIDGE) != 0 || ((isHelper || isOfEnum) && isMetered(method));
    }

    /** Every method that the game compiled from a user's source calls the step meter. */
    private static boolean isMetered(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode call && call.owner.equals(STEP_METER)) {
                return true;
            }
        }
        return false;
    }

    private static String fileOf(ClassNode type) {
        String folder = type.name.substring(0, type.name.lastIndexOf('/') + 1);
        String path = type.sourceFile == null ? type.name + ".java" : folder + type.sourceFile;
        return path.startsWith("patternkeep/") ? LensClassAndSourceReader.SOURCE_ROOT + path : path;
    }

    private static boolean isPatternClass(ClassNode type) {
        boolean hasRole = type.visibleAnnotations != null
                && type.visibleAnnotations.stream().anyMatch(annotation -> annotation.desc.equals(ROLE));
        // A class from outside the game usually inherits its role from its family.
        return hasRole || !type.name.startsWith("patternkeep/") || type.name.equals(COMBAT);
    }

    /** Takes nothing, returns something, sets no field and passes nothing to the game's other methods. */
    private static boolean isGetter(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            boolean passesOn = instruction instanceof MethodInsnNode call
                    && !call.owner.startsWith("java/")
                    && !call.owner.replace('/', '.').startsWith(InstrumentingClassLoader.METER_PACKAGE)
                    && !call.name.equals("<init>")
                    && (!call.desc.startsWith("()") || call.desc.endsWith(")V"));
            if (passesOn || instruction.getOpcode() == Opcodes.PUTFIELD) {
                return false;
            }
        }
        return method.desc.startsWith("()") && !method.desc.endsWith(")V");
    }

    private static List<LocalVariable> parameters(MethodNode method) {
        List<LocalVariable> parameters = new ArrayList<>();
        int index = firstParameterSlot(method);
        for (Type type : Type.getArgumentTypes(method.desc)) {
            String name = "arg" + parameters.size();
            for (LocalVariableNode variable : variables(method)) {
                name = variable.index == index ? variable.name : name;
            }
            parameters.add(new LocalVariable(index, name, type.getDescriptor()));
            index += type.getSize();
        }
        return parameters;
    }

    private static List<LocalVariable> localsAt(LineNumberNode line, MethodNode method) {
        int firstLocal = (Type.getArgumentsAndReturnSizes(method.desc) >> 2) - 1 + firstParameterSlot(method);
        InsnList code = method.instructions;
        int here = code.indexOf(line);
        List<LocalVariable> locals = new ArrayList<>();
        for (LocalVariableNode variable : variables(method)) {
            boolean inScope = code.indexOf(variable.start) <= here && here < code.indexOf(variable.end);
            if (inScope && variable.index >= firstLocal) {
                locals.add(new LocalVariable(variable.index, variable.name, variable.desc));
            }
        }
        locals.sort(Comparator.comparingInt(LocalVariable::index));
        return locals;
    }

    /** Slot 0 holds {@code this}, unless the method is static. */
    private static int firstParameterSlot(MethodNode method) {
        return (method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
    }

    /** Empty for a class that was compiled without {@code -g}. */
    private static List<LocalVariableNode> variables(MethodNode method) {
        return method.localVariables == null ? List.of() : method.localVariables;
    }
}
