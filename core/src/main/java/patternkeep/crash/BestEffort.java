package patternkeep.crash;

import java.util.Optional;
import java.util.function.Supplier;

/** Runs work and ignores its errors. After a crash anything may throw again, which must not hide the first error. */
public final class BestEffort {
    private BestEffort() {}

    public static <T> Optional<T> get(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (RuntimeException | Error again) {
            return Optional.empty();
        }
    }

    public static void run(Runnable work) {
        get(() -> {
            work.run();
            return work;
        });
    }
}
