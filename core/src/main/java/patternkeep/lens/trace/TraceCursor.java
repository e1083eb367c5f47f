package patternkeep.lens.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A place in a trace. It is a value: each move gives another cursor, and at either end the same one. */
public record TraceCursor(CallTrace trace, int position) {
    /** Which stops a move may land on. */
    public enum StepSize {
        LINE,
        /** Only those with an arrow. */
        CALL
    }

    /** A running call, and the line that it has come to. */
    public record StackFrame(TracedCall call, int line) {}

    public TraceCursor {
        Objects.checkIndex(position, trace.steps().size());
    }

    public static TraceCursor atStartOf(CallTrace trace) {
        return new TraceCursor(trace, 0);
    }

    public TraceCursor into(StepSize size) {
        return seek(1, size, Integer.MAX_VALUE);
    }

    /** Undoes {@link #into}. */
    public TraceCursor back(StepSize size) {
        return seek(-1, size, Integer.MAX_VALUE);
    }

    /** Passes the calls that this one makes. */
    public TraceCursor over(StepSize size) {
        return seek(1, size, call().depth());
    }

    public TraceCursor backOver(StepSize size) {
        return seek(-1, size, call().depth());
    }

    /** To the end of this call, where its result shows; from there, on to its caller. */
    public TraceCursor out() {
        boolean ended = step().kind() == TraceStep.Kind.RETURN || step().kind() == TraceStep.Kind.THROW;
        return ended ? seek(1, StepSize.LINE, call().depth() - 1) : over(StepSize.CALL);
    }

    public TraceCursor start() {
        return atStartOf(trace);
    }

    public TraceCursor end() {
        return new TraceCursor(trace, trace.steps().size() - 1);
    }

    public TraceCursor to(SequenceDiagramArrow arrow) {
        return new TraceCursor(trace, arrow.stepIndex());
    }

    /** The same moment in another view of the same recording, or the last before it that the view has. */
    public TraceCursor samePlaceIn(CallTrace view) {
        long before = view.steps().stream()
                .filter(each -> each.serial() <= step().serial())
                .count();
        return new TraceCursor(view, (int) Math.max(0, before - 1));
    }

    private TraceCursor seek(int direction, StepSize size, int deepest) {
        List<TraceStep> steps = trace.steps();
        for (int i = position + direction; i >= 0 && i < steps.size(); i += direction) {
            TraceStep next = steps.get(i);
            if ((size == StepSize.LINE || next.kind() != TraceStep.Kind.LINE)
                    && trace.callAt(next).depth() <= deepest) {
                return new TraceCursor(trace, i);
            }
        }
        return direction > 0 ? end() : start();
    }

    public boolean isAtStart() {
        return position == 0;
    }

    public boolean isAtEnd() {
        return position == trace.steps().size() - 1;
    }

    /** The line, with the fields, arguments and locals there. */
    public TraceStep step() {
        return trace.steps().get(position);
    }

    public TracedCall call() {
        return trace.callAt(step());
    }

    /** The diagram so far. */
    public List<SequenceDiagramArrow> arrows() {
        return trace.arrows().stream()
                .takeWhile(arrow -> arrow.stepIndex() <= position)
                .toList();
    }

    /** The innermost call first. */
    public List<StackFrame> stack() {
        List<StackFrame> stack = new ArrayList<>();
        int depth = call().depth();
        for (int i = position; i >= 0 && depth >= 0; i--) {
            TraceStep earlier = trace.steps().get(i);
            if (trace.callAt(earlier).depth() == depth) {
                stack.add(new StackFrame(trace.callAt(earlier), earlier.line()));
                depth--;
            }
        }
        return stack;
    }
}
