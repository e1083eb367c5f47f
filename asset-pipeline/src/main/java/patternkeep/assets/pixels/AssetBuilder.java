package patternkeep.assets.pixels;

import java.io.IOException;
import java.nio.file.Path;

/** Builds one kind of asset. The same source always gives the same result, so a test can detect a stale asset. */
public interface AssetBuilder {
    /** Reads from the folder {@code source} and writes below the folder {@code assets}. */
    void build(Path source, Path assets) throws IOException;
}
