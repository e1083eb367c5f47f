package patternkeep.tools.crash;

import java.util.Optional;
import java.util.function.Supplier;

/** After a crash anything may throw again. That costs one step of the clearing up, and must not hide the first error. */
public final class Salvage {
    private Salvage() {}

    public static <T> Optional<T> of(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (RuntimeException | Error again) {
            return Optional.empty();
        }
    }

    public static void attempt(Runnable work) {
        of(() -> {
            work.run();
            return work;
        });
    }
}
