package patternkeep.view.usercode;

import java.util.List;
import java.util.stream.Stream;
import patternkeep.rules.history.UnsaveableFieldException;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.runtime.UserCodeException;

/** Reads from a failure's stack trace which participants it came from. */
public record UserCodeFailureOrigin(UserCodeException failure, CompiledUserCode code) {
    /**
     * The classes to remove, so that it does not happen again. The line may be in a helper class or in a parent class.
     * If no participant can be told from the others, it is all of them.
     */
    public List<Class<?>> participants() {
        if (failure.getCause() instanceof UnsaveableFieldException unsaveable) {
            return List.of(unsaveable.participantClass());
        }
        return Stream.concat(Stream.of(failure.className()), frames().map(StackTraceElement::getClassName))
                .map(this::participantsThatRun)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(code.participants());
    }

    private List<Class<?>> participantsThatRun(String className) {
        try {
            Class<?> type = Class.forName(className, false, code.classLoader());
            return CompiledUserCode.isUserClass(type)
                    ? code.participants().stream()
                            .filter(type::isAssignableFrom)
                            .toList()
                    : List.of();
        } catch (ClassNotFoundException hidden) {
            return List.of();
        }
    }

    /** The lens traces no constructor, and a field that cannot be saved is found when no line runs. */
    public boolean canBeTraced() {
        if (failure.getCause() instanceof UnsaveableFieldException) {
            return false;
        }
        List<StackTraceElement> own = frames().filter(
                        frame -> !participantsThatRun(frame.getClassName()).isEmpty())
                .toList();
        return own.isEmpty()
                || own.stream().anyMatch(frame -> !frame.getMethodName().equals("<init>"));
    }

    private Stream<StackTraceElement> frames() {
        return Stream.ofNullable(failure.getCause()).flatMap(cause -> Stream.of(cause.getStackTrace()));
    }
}
