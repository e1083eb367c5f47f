package patternkeep.learn.checks;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.script.runtime.ExpectationFailedException;
import patternkeep.usercode.runtime.StepMeter;
import patternkeep.usercode.runtime.UserCodeException;
import patternkeep.usercode.runtime.UserCodeFailure;

/** Runs one {@link Check} with one seed. It is internal: only the judge and the lens use it. */
public final class CheckRunner {
    /** A check makes many calls into the learner's code, so it may do as much work as this many calls in the game. */
    private static final int BUDGETS = 10;

    /** Why a check failed. It has a position if the learner's code threw an exception or ran away. */
    public record Failure(String message, Optional<FilePosition> position) {}

    private CheckRunner() {}

    /** Empty if the check passed. */
    public static Optional<Failure> run(Method check, long seed) {
        Checker checker = new Checker(seed);
        Optional<Failure> thrown = Optional.empty();
        try {
            StepMeter.runAsOneCall(BUDGETS, () -> invoke(check, checker));
        } catch (RuntimeException | Error e) {
            thrown = Optional.of(failureOf(e, checker.currentStep()));
        }
        return checker.failure().isPresent()
                ? checker.failure().map(message -> new Failure(message, Optional.empty()))
                : thrown;
    }

    /** Puts an exception in words, after the sentence that says what was being done. */
    public static Failure failureOf(Throwable thrown, String step) {
        String start = step.isBlank() ? "" : step.strip() + (step.strip().endsWith(".") ? " " : ". ");
        if (thrown instanceof UserCodeException failure) {
            FilePosition position = failure.position();
            String file = position.file().replaceFirst(".*[/\\\\]", "");
            String place = "In " + file + ", line " + position.line() + ", ";
            return new Failure(start + place + asSentence(failure.reason()), Optional.of(position));
        }
        String reason = UserCodeFailure.describe(thrown);
        if (thrown instanceof BadInputException refused) {
            reason = refused.reason();
        } else if (thrown instanceof ExpectationFailedException unexpected) {
            reason = unexpected.reason();
        } else if (thrown instanceof NullPointerException) {
            reason = "a value was null where an object is needed. Does one of your methods return null?";
        }
        return new Failure(start + "The check could not go on: " + asSentence(reason), Optional.empty());
    }

    private static String asSentence(String text) {
        return text.endsWith("?") || text.endsWith(".") ? text : text + ".";
    }

    private static void invoke(Method check, Checker checker) {
        try {
            Constructor<?> constructor = check.getDeclaringClass().getDeclaredConstructor();
            constructor.setAccessible(true);
            check.setAccessible(true);
            check.invoke(constructor.newInstance(), checker);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof RuntimeException thrown) {
                throw thrown;
            }
            if (e.getCause() instanceof Error thrown) {
                throw thrown;
            }
            throw new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the class of a check needs a constructor with no parameters", e);
        }
    }
}
