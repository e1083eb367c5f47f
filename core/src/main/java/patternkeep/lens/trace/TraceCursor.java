package patternkeep.lens.trace;

import java.util.List;
import java.util.Objects;

/** A position in a trace. It is immutable: each move returns another cursor, and stops at either end. */
public record TraceCursor(CallTrace trace, int position) {
    /** Which steps a move may stop at. */
    public enum StepSize {
        LINE,
        /** Only the steps that have an arrow. */
        CALL
    }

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

    /** Skips the calls that the current call makes. */
    public TraceCursor over(StepSize size) {
        return seek(1, size, call().depth());
    }

    /** Moves to the end of the current call, where its result shows. From there, it moves to the caller. */
    public TraceCursor out() {
        return step().endsCall() ? seek(1, StepSize.LINE, call().depth() - 1) : over(StepSize.CALL);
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

    /** The same step in the folded or unfolded trace. If that trace hides the step, the last one before it. */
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

    /** The current line, with its fields, arguments and locals. */
    public TraceStep step() {
        return trace.steps().get(position);
    }

    public TracedCall call() {
        return trace.callAt(step());
    }

    /** The arrows up to this position. */
    public List<SequenceDiagramArrow> arrows() {
        return trace.arrows().stream()
                .takeWhile(arrow -> arrow.stepIndex() <= position)
                .toList();
    }
}
