package patternkeep.usercode;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The class files of the running JDK and of the game. The compiler reads them from here, so it needs no JDK folder. */
final class LibraryClasses {
    private static final ClassLoader LOADER = LibraryClasses.class.getClassLoader();
    private static final Set<String> PACKAGES_WITHOUT_CLASSES = Set.of("patternkeep", "patternkeep.learn");
    private static final Set<String> JDK_PACKAGES = ModuleLayer.boot().modules().stream()
            .flatMap(module -> module.getPackages().stream())
            .flatMap(LibraryClasses::withParents)
            .collect(Collectors.toUnmodifiableSet());

    /** It holds only classes that exist, so its size has a limit. */
    private static final Map<String, byte[]> CACHE = new ConcurrentHashMap<>();

    private LibraryClasses() {}

    static Stream<String> withParents(String packageName) {
        return Stream.iterate(
                packageName, name -> !name.isEmpty(), name -> name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    }

    static boolean hasPackage(String name) {
        return JDK_PACKAGES.contains(name)
                || PACKAGES_WITHOUT_CLASSES.contains(name)
                || (name.startsWith("patternkeep.")
                        && read(name + ".package-info").isPresent());
    }

    static Optional<byte[]> read(String binaryName) {
        String packageName = binaryName.substring(0, Math.max(0, binaryName.lastIndexOf('.')));
        boolean isVisible = JDK_PACKAGES.contains(packageName)
                || Stream.of("patternkeep.", "com.badlogic.", "org.jspecify.").anyMatch(binaryName::startsWith);
        if (isVisible && !CACHE.containsKey(binaryName)) {
            try (InputStream in = LOADER.getResourceAsStream(binaryName.replace('.', '/') + ".class")) {
                if (in != null) {
                    CACHE.put(binaryName, in.readAllBytes());
                }
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read the class " + binaryName, e);
            }
        }
        return Optional.ofNullable(CACHE.get(binaryName));
    }
}
