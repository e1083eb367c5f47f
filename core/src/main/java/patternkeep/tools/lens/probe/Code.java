package patternkeep.tools.lens.probe;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** Where class files and sources are read from: an extra class path first, then the game's own. */
public final class Code {
    /** Where the game's own sources are, from the root of the repository. */
    public static final String SOURCE_ROOT = "core/src/main/java/";

    private final List<ClassLoader> places;

    private Code(List<ClassLoader> places) {
        this.places = places;
    }

    public static Code ofGame() {
        return new Code(List.of(Code.class.getClassLoader()));
    }

    /** The loader is only asked for resources. With no parent, its classes replace the game's of the same name. */
    public static Code withExtra(ClassLoader extra) {
        return new Code(List.of(extra, Code.class.getClassLoader()));
    }

    public Optional<byte[]> read(String resource) {
        for (ClassLoader place : places) {
            try (InputStream in = place.getResourceAsStream(resource)) {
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
