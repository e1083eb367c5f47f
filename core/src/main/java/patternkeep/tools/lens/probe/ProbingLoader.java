package patternkeep.tools.lens.probe;

import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.Named;
import patternkeep.rules.Role;

/** Defines its own copy of every class that the rules reach, and probes all but the libraries. */
final class ProbingLoader extends ClassLoader {
    /** The lens's few classes that live beside the probed rules. */
    static final String INSIDE = "patternkeep.tools.lens.inside.";

    /** Shared, so that a role read from a probed class means something outside. */
    private static final Set<String> VOCABULARY =
            Set.of(Role.class.getName(), DesignPattern.class.getName(), Named.class.getName());

    private final Code code;
    private final Detail detail;
    private final Wire wire;

    ProbingLoader(Code code, Detail detail, Wire wire) {
        super("lens", getPlatformClassLoader());
        this.code = code;
        this.detail = detail;
        this.wire = wire;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (isShared(name)) {
            return ProbingLoader.class.getClassLoader().loadClass(name);
        }
        byte[] plain = code.read(name.replace('.', '/') + ".class").orElseThrow(() -> new ClassNotFoundException(name));
        // Ashley is copied too: its static registries are not safe to share with the game's thread.
        byte[] bytes = name.startsWith(INSIDE) || name.startsWith("com.badlogic.") ? plain : probed(plain);
        return defineClass(name, bytes, 0, bytes.length);
    }

    private static boolean isShared(String name) {
        return VOCABULARY.contains(name)
                || name.startsWith("com.badlogic.gdx.")
                || name.startsWith(ProbingLoader.class.getPackageName() + ".");
    }

    private byte[] probed(byte[] plain) {
        ClassNode type = new ClassNode();
        new ClassReader(plain).accept(type, 0);
        if ((type.version & 0xFFFF) < Opcodes.V1_6) {
            // Some old library: it has no stack frames, and no roles either.
            return plain;
        }
        for (MethodNode method : type.methods) {
            boolean bridge = (method.access & Opcodes.ACC_BRIDGE) != 0;
            // Before its super call, a constructor may neither show its receiver nor share a handler with the rest.
            if (method.instructions.size() > 0 && !bridge && !method.name.equals("<init>")) {
                probe(type, method);
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private void probe(ClassNode type, MethodNode method) {
        Site site = wire.register(id -> Survey.of(id, type, method));
        if (site.is(Site.Trait.INITIALISER)) {
            new Weaver(method, site).weave(Detail.CALLS);
        } else if (detail == Detail.LINES || site.notable()) {
            new Weaver(method, site).weave(detail);
        }
    }
}
