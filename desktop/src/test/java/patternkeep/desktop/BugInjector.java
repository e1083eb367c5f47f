package patternkeep.desktop;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Injects bugs into the game. It puts a copy of a class, with one method that throws, before the jar on the class path.
 */
record BugInjector(Path folder) {
    static final String MESSAGE = "a planted bug";

    BugInjector inject(String className, String methodName, Class<? extends Throwable> error) throws IOException {
        ClassNode type = new ClassNode();
        new ClassReader("patternkeep." + className).accept(type, 0);
        MethodNode original = type.methods.stream()
                .filter(method -> method.name.equals(methodName))
                .findFirst()
                .orElseThrow();
        type.methods.remove(original);

        MethodNode broken = new MethodNode(original.access, original.name, original.desc, null, null);
        broken.visitTypeInsn(Opcodes.NEW, Type.getInternalName(error));
        broken.visitInsn(Opcodes.DUP);
        broken.visitLdcInsn(MESSAGE);
        broken.visitMethodInsn(
                Opcodes.INVOKESPECIAL, Type.getInternalName(error), "<init>", "(Ljava/lang/String;)V", false);
        broken.visitInsn(Opcodes.ATHROW);
        type.methods.add(broken);

        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        Path file = folder.resolve(type.name + ".class");
        Files.createDirectories(file.getParent());
        Files.write(file, writer.toByteArray());
        return this;
    }

    /** What to give {@code java} in place of {@code -jar}. */
    List<String> launchArguments() {
        return List.of("-cp", folder + File.pathSeparator + RunningGameProcess.JAR, Main.class.getName());
    }
}
