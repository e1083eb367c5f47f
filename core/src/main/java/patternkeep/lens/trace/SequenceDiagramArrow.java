package patternkeep.lens.trace;

/**
 * A call, a return or a throw in a sequence diagram.
 *
 * @param stepIndex its index among the trace's steps
 */
public record SequenceDiagramArrow(TraceStep.Kind kind, TracedCall call, int stepIndex) {
    public boolean isCall() {
        return kind == TraceStep.Kind.CALL;
    }

    public TraceParticipant from() {
        return isCall() ? call.caller() : call.receiver();
    }

    public TraceParticipant to() {
        return isCall() ? call.receiver() : call.caller();
    }

    /** Empty for the return of a void method, which needs no arrow drawn. */
    public String text() {
        if (isCall()) {
            return call.text();
        }
        return call.thrown().map(fault -> "throws " + fault).or(call::returned).orElse("");
    }
}
