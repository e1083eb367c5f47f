package patternkeep.learn.exercises;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.instrument.MethodCallListener;
import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.trace.TraceLimits;
import patternkeep.usercode.CompiledUserCode;

/** Numbers the outermost calls into a learner's answer, and chooses the ones that a trace should show. */
@SuppressWarnings("ReferenceEquality") // A running call is one object from its start to its end.
final class AnswerCallCounter implements MethodCallListener {
    private static final int EARLIER_CALLS_SHOWN = 5;

    /** One outermost call. Its size is the calls and lines of the answer that it ran. */
    private record Counted(int size, boolean threw, boolean isGetter) {}

    private final Set<String> answerClasses;
    private final List<Counted> counted = new ArrayList<>();
    private @Nullable RunningCall outermost;
    private int size;

    AnswerCallCounter(CompiledUserCode answer) {
        answerClasses = answer.sources().stream()
                .flatMap(file -> answer.classesOf(file).stream())
                .map(Class::getName)
                .collect(Collectors.toSet());
    }

    boolean isInAnswer(RunningCall call) {
        return answerClasses.contains(call.method().owner());
    }

    @Override
    public void entered(RunningCall call) {
        if (outermost == null && isInAnswer(call)) {
            outermost = call;
            size = 0;
        }
        size++;
    }

    @Override
    public void reachedLine(RunningCall call, MethodInfo.LineStart line) {
        size++;
    }

    @Override
    public void returned(RunningCall call, @Nullable Object result) {
        end(call, false);
    }

    @Override
    public void threw(RunningCall call, Throwable fault) {
        end(call, true);
    }

    private void end(RunningCall call, boolean threw) {
        if (call == outermost) {
            counted.add(new Counted(
                    size,
                    threw,
                    call.method().isHelper()
                            && !call.method().isVoid()
                            && call.method().parameters().isEmpty()));
            outermost = null;
        }
    }

    /** A check usually ends by asking getters for the result. The call before those is the one that made it. */
    int numberOfWrongCall() {
        for (int number = counted.size() - 1; number >= 0; number--) {
            if (counted.get(number).threw() || !counted.get(number).isGetter()) {
                return number;
            }
        }
        return counted.size() - 1;
    }

    /** A few calls before the wrong one, if they leave room for it. */
    int numberOfFirstShownCall() {
        int wrong = numberOfWrongCall();
        int first = wrong;
        int room = TraceLimits.EVENT.calls() / 2;
        while (first > 0
                && wrong - first < EARLIER_CALLS_SHOWN
                && counted.get(first - 1).size() <= room) {
            first--;
            room -= counted.get(first).size();
        }
        return first;
    }
}
