package patternkeep.tools.lens.probe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import patternkeep.rules.Role;
import patternkeep.tools.lens.probe.Site.Trait;

/** Reads a {@link Site} out of a method's bytecode. */
final class Survey {
    private static final String ROLE = Type.getDescriptor(Role.class);
    /** It has no role, but only its arguments say who dealt a blow. */
    private static final String COMBAT = "patternkeep/rules/combat/Combat";

    private static final Pattern SNAPSHOT_STREAM = Pattern.compile("/Snapshot(Reader|Writer);.*\\)");

    private Survey() {}

    static Site of(int id, ClassNode type, MethodNode method) {
        List<Site.Slot> parameters = parameters(method);
        List<Site.Point> points = new ArrayList<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode line) {
                points.add(new Site.Point(line.line, localsAt(line, method)));
            }
        }
        String owner = type.name.replace('/', '.');
        return new Site(id, owner, method.name, fileOf(type), traits(type, method), parameters, points);
    }

    private static String fileOf(ClassNode type) {
        String folder = type.name.substring(0, type.name.lastIndexOf('/') + 1);
        String path = type.sourceFile == null ? type.name + ".java" : folder + type.sourceFile;
        return path.startsWith("patternkeep/") ? Code.SOURCE_ROOT + path : path;
    }

    private static Set<Trait> traits(ClassNode type, MethodNode method) {
        boolean hasRole = type.visibleAnnotations != null
                && type.visibleAnnotations.stream().anyMatch(annotation -> annotation.desc.equals(ROLE));
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        for (Trait trait : Trait.values()) {
            boolean holds = switch (trait) {
                case INITIALISER -> method.name.equals("<clinit>");
                case HELPER -> (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) != 0;
                case GETTER -> isGetter(method);
                case BOOKKEEPING -> SNAPSHOT_STREAM.matcher(method.desc).find();
                case CAST -> hasRole || type.name.equals(COMBAT);
                case VOID -> method.desc.endsWith(")V");
            };
            if (holds) {
                traits.add(trait);
            }
        }
        return traits;
    }

    private static boolean isGetter(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            boolean passesOn = instruction instanceof MethodInsnNode call
                    && !call.owner.startsWith("java/")
                    && !call.name.equals("<init>")
                    && (!call.desc.startsWith("()") || call.desc.endsWith(")V"));
            if (passesOn || instruction.getOpcode() == Opcodes.PUTFIELD) {
                return false;
            }
        }
        return method.desc.startsWith("()") && !method.desc.endsWith(")V");
    }

    private static List<Site.Slot> parameters(MethodNode method) {
        List<Site.Slot> parameters = new ArrayList<>();
        int index = (method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
        for (Type type : Type.getArgumentTypes(method.desc)) {
            String name = "arg" + parameters.size();
            for (LocalVariableNode variable : variables(method)) {
                name = variable.index == index ? variable.name : name;
            }
            parameters.add(new Site.Slot(index, name, type.getDescriptor()));
            index += type.getSize();
        }
        return parameters;
    }

    private static List<Site.Slot> localsAt(LineNumberNode line, MethodNode method) {
        int thisSlot = (method.access & Opcodes.ACC_STATIC) == 0 ? 0 : 1;
        int firstLocal = (Type.getArgumentsAndReturnSizes(method.desc) >> 2) - thisSlot;
        InsnList code = method.instructions;
        int here = code.indexOf(line);
        List<Site.Slot> locals = new ArrayList<>();
        for (LocalVariableNode variable : variables(method)) {
            boolean inScope = code.indexOf(variable.start) <= here && here < code.indexOf(variable.end);
            if (inScope && variable.index >= firstLocal) {
                locals.add(new Site.Slot(variable.index, variable.name, variable.desc));
            }
        }
        locals.sort(Comparator.comparingInt(Site.Slot::index));
        return locals;
    }

    /** A class that was compiled without {@code -g} names none. */
    private static List<LocalVariableNode> variables(MethodNode method) {
        return method.localVariables == null ? List.of() : method.localVariables;
    }
}
