package patternkeep.usercode.runtime;

import java.util.ConcurrentModificationException;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import patternkeep.io.FilePosition;

/**
 * An exception, and the first method of a user's code that it left.
 *
 * @param firstLine the method's first line. The JVM may leave out the stack trace, which has the exact one
 */
public record UserCodeFailure(Throwable thrown, String className, String file, int firstLine) {
    private static final int MAX_MESSAGE_LENGTH = 300;

    /** For an error that no method has reported: it names the constructor that was running. */
    static UserCodeFailure inConstructor(Error thrown) {
        StackTraceElement frame = Stream.of(thrown.getStackTrace())
                .filter(each -> each.getMethodName().equals("<init>") && each.getModuleName() == null)
                .findFirst()
                .orElseThrow();
        return new UserCodeFailure(thrown, frame.getClassName(), String.valueOf(frame.getFileName()), 1);
    }

    /** The game may have wrapped the exception, as reflection does. */
    @SuppressWarnings("ReferenceEquality")
    boolean isCauseOf(Throwable other) {
        return other == thrown || (!isUsersOwn(other) && other.getCause() == thrown);
    }

    /** The methods of such an exception are a user's code too, so they are not called while it is on its way. */
    private static boolean isUsersOwn(Throwable thrown) {
        return !thrown.getClass().getModule().isNamed();
    }

    UserCodeException toException() {
        int line = Stream.of(thrown.getStackTrace())
                .filter(frame -> frame.getClassName().equals(className) && frame.getLineNumber() > 0)
                .map(StackTraceElement::getLineNumber)
                .findFirst()
                .orElse(firstLine);
        return new UserCodeException(new FilePosition(file, line, 1), describe(thrown), className, thrown);
    }

    /** The cause in plain words. It keeps the exception's name, so that a learner can search for it. */
    public static String describe(Throwable thrown) {
        if (thrown instanceof RunawayError) {
            return String.valueOf(thrown.getMessage());
        }
        if (thrown instanceof StackOverflowError) {
            return "calls are nested too deep (StackOverflowError). Does a method call itself without end?";
        }
        if (thrown instanceof OutOfMemoryError) {
            return "the code used too much memory (OutOfMemoryError). Is a collection or a text too large?";
        }
        String message = thrown.getMessage();
        if (message != null && message.length() > MAX_MESSAGE_LENGTH) {
            message = message.substring(0, MAX_MESSAGE_LENGTH) + "...";
        }
        return meaningOf(thrown) + " (" + thrown.getClass().getSimpleName() + (message == null ? "" : ": " + message)
                + ")";
    }

    private static String meaningOf(Throwable thrown) {
        if (thrown instanceof NullPointerException) {
            return "a value was null where an object is needed";
        }
        if (thrown instanceof IndexOutOfBoundsException) {
            return "an index was outside its array, list or text";
        }
        if (thrown instanceof ConcurrentModificationException) {
            return "a collection was changed while a loop was going through it";
        }
        if (thrown instanceof NoSuchElementException) {
            return "an item was asked for, but there was none left";
        }
        if (thrown instanceof ClassCastException) {
            return "an object was cast to a class that it does not have";
        }
        return "the code threw an exception";
    }
}
