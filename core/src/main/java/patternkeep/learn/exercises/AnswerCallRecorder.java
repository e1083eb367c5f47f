package patternkeep.learn.exercises;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.trace.TraceLimits;
import patternkeep.lens.trace.TraceRecorder;
import patternkeep.lens.trace.TracedCall;
import patternkeep.usercode.CompiledUserCode;

/** Records the calls into a learner's answer that an {@link AnswerCallCounter} has chosen, and the calls inside them. */
final class AnswerCallRecorder extends TraceRecorder {
    private final CompiledUserCode code;
    private final AnswerCallCounter counter;
    private final int first;
    private final int wrong;
    private int number = -1;

    AnswerCallRecorder(CompiledUserCode code, AnswerCallCounter counter) {
        super(TraceLimits.EVENT, Optional.of("Check"));
        this.code = code;
        this.counter = counter;
        this.first = counter.numberOfFirstShownCall();
        this.wrong = counter.numberOfWrongCall();
    }

    @Override
    public void entered(RunningCall call) {
        boolean isOutermost = counter.isInAnswer(call) && !isCalledByAnswer(call.caller());
        number += isOutermost ? 1 : 0;
        boolean isWorthShowing = code.sourceOf(call.method().owner()).isPresent() || !call.isPlumbing();
        if (isOutermost ? number >= first : isInsideACall() && isWorthShowing) {
            begin(call, "", false);
        }
    }

    private boolean isCalledByAnswer(@Nullable RunningCall caller) {
        return caller != null && (counter.isInAnswer(caller) || isCalledByAnswer(caller.caller()));
    }

    /** 0 if the trace is empty. */
    int idOfWrongCall() {
        List<TracedCall> outermost =
                trace().calls().stream().filter(call -> call.depth() == 0).toList();
        return outermost.isEmpty()
                ? 0
                : outermost.get(Math.min(wrong - first, outermost.size() - 1)).id();
    }
}
