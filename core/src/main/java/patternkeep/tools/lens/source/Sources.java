package patternkeep.tools.lens.source;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import patternkeep.tools.lens.probe.Code;

/** Finds the source of a traced class: packed by the build, beside its class file, or in the checkout. */
public final class Sources {
    private final Code code;
    private final Map<String, Optional<SourceFile>> files = new HashMap<>();

    public Sources(Code code) {
        this.code = code;
    }

    /** The path is that of a trace's call. */
    public synchronized Optional<SourceFile> find(String path) {
        return files.computeIfAbsent(path, this::read);
    }

    private Optional<SourceFile> read(String path) {
        String inPackage = path.startsWith(Code.SOURCE_ROOT) ? path.substring(Code.SOURCE_ROOT.length()) : path;
        return code.read(inPackage)
                .or(() -> code.read("sources/" + inPackage))
                .or(() -> inCheckout(path))
                .map(bytes -> new SourceFile(path, Highlighter.lines(new String(bytes, StandardCharsets.UTF_8))));
    }

    /** An IDE may compile without packing the sources, into a folder somewhere under the checkout. */
    private static Optional<byte[]> inCheckout(String path) {
        CodeSource classes = Sources.class.getProtectionDomain().getCodeSource();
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
