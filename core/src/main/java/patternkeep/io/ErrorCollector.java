package patternkeep.io;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects the errors in a user's file, so that the user gets them all at once. */
public final class ErrorCollector {
    private final Map<String, BadInputException> byMessage = new LinkedHashMap<>();

    public void add(BadInputException error) {
        error.errors().forEach(each -> byMessage.putIfAbsent(each.getMessage(), each));
    }

    /** Runs the task, and keeps its error instead of throwing it. */
    public void run(Runnable task) {
        try {
            task.run();
        } catch (BadInputException error) {
            add(error);
        }
    }

    /** Like {@link #run}. The result is empty after an error. */
    public <T> Optional<T> get(Supplier<T> task) {
        try {
            return Optional.of(task.get());
        } catch (BadInputException error) {
            add(error);
            return Optional.empty();
        }
    }

    /** Each different error once, in the order of their lines. */
    public List<BadInputException> errors() {
        return byMessage.values().stream()
                .sorted(Comparator.comparingInt(error -> error.position().line()))
                .toList();
    }

    public void throwIfAny() {
        List<BadInputException> errors = errors();
        if (!errors.isEmpty()) {
            throw errors.size() == 1 ? errors.get(0) : new MultipleErrorsException(errors);
        }
    }
}
