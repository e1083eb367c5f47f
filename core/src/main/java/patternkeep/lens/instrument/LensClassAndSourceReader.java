package patternkeep.lens.instrument;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import patternkeep.registry.ParticipantRegistry;

/** Reads class files and sources: from an extra class path first, and then from the one that the registry uses. */
public final class LensClassAndSourceReader {
    /** Where the game's own sources are, from the root of the repository. */
    public static final String SOURCE_ROOT = "core/src/main/java/";

    private final List<ClassLoader> loaders;

    private LensClassAndSourceReader(List<ClassLoader> loaders) {
        this.loaders = loaders;
    }

    public static LensClassAndSourceReader ofGame() {
        return of(ParticipantRegistry.classLoader());
    }

    /** For classes that are not in the registry now. The loader must also find the game's own. */
    public static LensClassAndSourceReader of(ClassLoader loader) {
        return new LensClassAndSourceReader(List.of(loader));
    }

    /** The loader is only asked for resources. With no parent, its classes replace the game's of the same name. */
    public static LensClassAndSourceReader withExtra(ClassLoader extra) {
        return new LensClassAndSourceReader(List.of(extra, ParticipantRegistry.classLoader()));
    }

    /** The loader of the registry's lists. The lens's copy of the registry must read the same ones. */
    ClassLoader registryLoader() {
        return loaders.get(loaders.size() - 1);
    }

    public Optional<byte[]> read(String resource) {
        for (ClassLoader loader : loaders) {
            try (InputStream in = loader.getResourceAsStream(resource)) {
                if (in != null) {
                    return Optional.of(in.readAllBytes());
                }
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read " + resource, e);
            }
        }
        return Optional.empty();
    }
}
