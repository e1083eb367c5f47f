package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.level.tiled.MapLimits;

/** What the readers share while they read one map: its limits, its file loader and the errors found so far. */
final class TmxReadContext {
    final MapLimits limits = new MapLimits();
    final TiledXmlFileLoader files = new TiledXmlFileLoader(limits);
    final TmxPropertyReader properties = new TmxPropertyReader(limits);
    private final List<BadInputException> errors = new ArrayList<>();

    /** Records an error that does not stop the reading. */
    void reportError(FilePosition position, String reason) {
        errors.add(new BadInputException(position, reason));
    }

    /** If the step fails, records its error and returns the fallback. An exceeded limit still stops the reading. */
    <T> T tryOrElse(Supplier<T> step, T fallback) {
        try {
            return step.get();
        } catch (BadInputException error) {
            if (limits.isExceeded()) {
                throw error;
            }
            errors.add(error);
            return fallback;
        }
    }

    List<BadInputException> errors() {
        return errors;
    }
}
