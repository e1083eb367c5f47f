package patternkeep.learn.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.SeededRandom;
import patternkeep.usercode.runtime.CallRecorder;
import patternkeep.usercode.runtime.SizeCharges;

/** What a {@link Check} uses to choose its inputs, to run the game, and to say what is wrong. */
public final class Checker {
    private static final int MAX_VALUE_LENGTH = 300;

    private final SeededRandom random;
    private String step = "";

    /** Kept here too, because the learner's code may catch the error. */
    private @Nullable String failure;

    Checker(long seed) {
        this.random = new SeededRandom(seed);
    }

    /** A whole number from {@code lowest} to {@code highest}, both included. It depends on the seed. */
    public int randomInt(int lowest, int highest) {
        return random.nextInt(lowest, highest);
    }

    /** One of the choices. It depends on the seed. */
    @SafeVarargs
    public final <T> T pick(T... choices) {
        return choices[randomInt(0, choices.length - 1)];
    }

    /** A copy of the list, in an order that depends on the seed. */
    public <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        for (int i = copy.size() - 1; i > 0; i--) {
            Collections.swap(copy, i, randomInt(0, i));
        }
        return copy;
    }

    /** An empty world of the game, in which the learner's classes can be used. */
    public Sandbox newSandbox() {
        return new Sandbox();
    }

    /** Says what the check does next, in a whole sentence. It is shown if the learner's code then throws or runs away. */
    public void step(String sentence) {
        step = sentence;
    }

    /**
     * Fails with "WHAT: expected A, but got B." unless the values are equal. Numbers are compared by value, so 2 equals
     * 2.0.
     */
    public void equal(String what, @Nullable Object expected, @Nullable Object actual) {
        SizeCharges.chargeContents(actual);
        if (!areEqual(expected, actual)) {
            fail(what + ": expected " + show(expected) + ", but got " + show(actual) + ".");
        }
    }

    /** Fails with the message unless the condition is true. */
    public void isTrue(boolean condition, String messageIfFalse) {
        if (!condition) {
            fail(messageIfFalse);
        }
    }

    /** Ends the check. The message should say what was done, what was expected, and what came. */
    public void fail(String message) {
        failure = Objects.requireNonNullElse(failure, message);
        throw new CheckFailedError(message);
    }

    /** Fails unless the action throws an exception of this class, or of a subclass. */
    public void expectThrows(String what, Class<? extends RuntimeException> expected, Runnable action) {
        String actual = "no exception";
        try {
            action.run();
        } catch (RuntimeException thrown) {
            if (expected.isInstance(thrown)) {
                return;
            }
            actual = thrown.getClass().getSimpleName();
        }
        fail(what + ": expected " + expected.getSimpleName() + ", but got " + actual + ".");
    }

    /** Runs the action, and lists its calls in the order in which they began. The first is the action itself. */
    public List<Call> callsDuring(Runnable action) {
        List<Call> calls = new ArrayList<>();
        CallRecorder.record(action, call -> {
            if (call.method() != null) {
                calls.add(new Call(call.caller(), call.receiver(), call.className(), call.method(), call.depth()));
            }
        });
        return calls;
    }

    /**
     * Runs both lambdas, and says whether exactly the same methods and lambdas ran in them. Then the two cases are one
     * piece of code with an {@code if}, and not two participants.
     *
     * @param ignoredClasses simple names of classes whose methods do not count, such as the given classes
     */
    public boolean runSameCode(Runnable first, Runnable second, String... ignoredClasses) {
        return methodsRunBy(first, List.of(ignoredClasses)).equals(methodsRunBy(second, List.of(ignoredClasses)));
    }

    private static Set<String> methodsRunBy(Runnable action, List<String> ignoredClasses) {
        Set<String> methods = new HashSet<>();
        CallRecorder.record(action, call -> {
            // The action's own lambda is the only call at depth 0.
            if (call.depth() > 0 && !ignoredClasses.contains(call.className())) {
                methods.add(call.methodId());
            }
        });
        return methods;
    }

    private static boolean areEqual(@Nullable Object expected, @Nullable Object actual) {
        if (expected instanceof Number first && actual instanceof Number second) {
            return first.doubleValue() == second.doubleValue() && first.longValue() == second.longValue();
        }
        return Objects.deepEquals(expected, actual);
    }

    private static String show(@Nullable Object value) {
        String text = Arrays.deepToString(new Object[] {value});
        text = text.substring(1, text.length() - 1);
        if (value instanceof Double) {
            text = text.replaceFirst("\\.0$", "");
        }
        if (text.length() > MAX_VALUE_LENGTH) {
            text = text.substring(0, MAX_VALUE_LENGTH) + "...";
        }
        return value instanceof String ? '"' + text + '"' : text;
    }

    String currentStep() {
        return step;
    }

    Optional<String> failure() {
        return Optional.ofNullable(failure);
    }
}
