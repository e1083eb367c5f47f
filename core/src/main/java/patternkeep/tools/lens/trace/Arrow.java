package patternkeep.tools.lens.trace;

/**
 * A call, a return or a throw in a sequence diagram.
 *
 * @param stop its place among the trace's stops
 */
public record Arrow(Stop.Sort sort, Call call, int stop) {
    public boolean isCall() {
        return sort == Stop.Sort.CALL;
    }

    public Participant from() {
        return isCall() ? call.caller() : call.receiver();
    }

    public Participant to() {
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
