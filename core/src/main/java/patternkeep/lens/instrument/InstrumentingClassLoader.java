package patternkeep.lens.instrument;

import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.HasTextId;
import patternkeep.rules.Role;
import patternkeep.usercode.runtime.UserCodeException;

/** Loads its own copy of every class that the rules use, and instruments all of them except the libraries. */
final class InstrumentingClassLoader extends ClassLoader {
    /** These classes are loaded into the copy, but not instrumented. */
    private static final String INJECTED_PACKAGE = "patternkeep.lens.injected.";

    private static final String REGISTRY_PACKAGE = ParticipantRegistry.class.getPackageName() + ".";

    /** The step meter, and the other code that the compiler adds calls to. It is no part of a user's lines. */
    static final String METER_PACKAGE = UserCodeException.class.getPackageName() + ".";

    static final String DRIVER_CLASS = INJECTED_PACKAGE + "InstrumentedGameDriver";
    static final String HOOKS_CLASS = INJECTED_PACKAGE + "InstrumentationHooks";

    /** Not copied, so that the lens can read the role of an instrumented class, and both sides can catch a user's error. */
    private static final Set<String> SHARED_CLASSES = Set.of(
            Role.class.getName(),
            DesignPattern.class.getName(),
            HasTextId.class.getName(),
            BadInputException.class.getName(),
            FilePosition.class.getName());

    private final LensClassAndSourceReader classPath;
    private final InstrumentationLevel level;
    private final CallEventDispatcher dispatcher;

    InstrumentingClassLoader(
            LensClassAndSourceReader classPath, InstrumentationLevel level, CallEventDispatcher dispatcher) {
        super("lens", getPlatformClassLoader());
        this.classPath = classPath;
        this.level = level;
        this.dispatcher = dispatcher;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (isShared(name)) {
            return InstrumentingClassLoader.class.getClassLoader().loadClass(name);
        }
        byte[] plain =
                classPath.read(name.replace('.', '/') + ".class").orElseThrow(() -> new ClassNotFoundException(name));
        // Ashley is copied too: its static registries are not safe to share with the game's thread.
        boolean staysPlain =
                Stream.of(INJECTED_PACKAGE, REGISTRY_PACKAGE, "com.badlogic.").anyMatch(name::startsWith);
        byte[] bytes = staysPlain ? plain : instrumentClass(plain);
        return defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    protected @Nullable URL findResource(String name) {
        return classPath.registryLoader().getResource(name);
    }

    @Override
    protected Enumeration<URL> findResources(String name) throws IOException {
        return classPath.registryLoader().getResources(name);
    }

    private static boolean isShared(String name) {
        return SHARED_CLASSES.contains(name)
                || name.startsWith("com.badlogic.gdx.")
                || name.startsWith("org.objenesis.")
                || name.startsWith(METER_PACKAGE)
                || name.startsWith(InstrumentingClassLoader.class.getPackageName() + ".");
    }

    private byte[] instrumentClass(byte[] plain) {
        ClassNode type = new ClassNode();
        new ClassReader(plain).accept(type, 0);
        if ((type.version & 0xFFFF) < Opcodes.V1_6) {
            // An old library: it has no stack map frames, and no roles.
            return plain;
        }
        for (MethodNode method : type.methods) {

            // Constructors are skipped. Before the super call, the JVM forbids passing "this" to a hook.
            if (method.instructions.size() > 0
                    && !MethodBytecodeAnalyser.isGenerated(method)
                    && !method.name.equals("<init>")) {
                instrumentMethod(type, method);
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private void instrumentMethod(ClassNode type, MethodNode method) {
        MethodInfo info = dispatcher.register(id -> MethodBytecodeAnalyser.analyse(id, type, method));
        if (info.isInitialiser()) {
            new MethodInstrumenter(method, info).instrument(InstrumentationLevel.CALLS);
        } else if (level == InstrumentationLevel.LINES || info.isEventRelevant()) {
            new MethodInstrumenter(method, info).instrument(level);
        }
    }
}
