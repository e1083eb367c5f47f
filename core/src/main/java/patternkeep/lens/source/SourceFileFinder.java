package patternkeep.lens.source;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import patternkeep.lens.instrument.LensClassAndSourceReader;

/** Finds the source of a traced class: packed by the build, beside its class file, or in the checkout. */
public final class SourceFileFinder {
    private final LensClassAndSourceReader classPath;
    private final Map<String, Optional<HighlightedSourceFile>> files = new HashMap<>();

    public SourceFileFinder(LensClassAndSourceReader classPath) {
        this.classPath = classPath;
    }

    /** The path is the file of a traced call. */
    public synchronized Optional<HighlightedSourceFile> find(String path) {
        return files.computeIfAbsent(path, this::read);
    }

    private Optional<HighlightedSourceFile> read(String path) {
        String inPackage = path.startsWith(LensClassAndSourceReader.SOURCE_ROOT)
                ? path.substring(LensClassAndSourceReader.SOURCE_ROOT.length())
                : path;
        return classPath
                .read(inPackage)
                .or(() -> classPath.read("sources/" + inPackage))
                .or(() -> inCheckout(path))
                .map(bytes -> new HighlightedSourceFile(
                        path, JavaSyntaxHighlighter.lines(new String(bytes, StandardCharsets.UTF_8))));
    }

    /** An IDE may compile without packing the sources, into a folder somewhere under the checkout. */
    private static Optional<byte[]> inCheckout(String path) {
        CodeSource classes = SourceFileFinder.class.getProtectionDomain().getCodeSource();
        if (classes == null || !classes.getLocation().getProtocol().equals("file")) {
            return Optional.empty();
        }
        try {
            for (Path folder = Path.of(classes.getLocation().toURI()); folder != null; folder = folder.getParent()) {
                if (Files.isRegularFile(folder.resolve(path))) {
                    return Optional.of(Files.readAllBytes(folder.resolve(path)));
                }
            }
            return Optional.empty();
        } catch (IOException | URISyntaxException unreadable) {
            // The lens works without a source, and the screen says that there is none.
            return Optional.empty();
        }
    }
}
