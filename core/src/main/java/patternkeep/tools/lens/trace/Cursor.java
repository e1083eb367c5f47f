package patternkeep.tools.lens.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A place in a trace. It is a value: each move gives another cursor, and at either end the same one. */
public record Cursor(Trace trace, int position) {
    /** Which stops a move may land on. */
    public enum Stride {
        LINE,
        /** Only those with an arrow. */
        CALL
    }

    /** A running call, and the line that it has come to. */
    public record Level(Call call, int line) {}

    public Cursor {
        Objects.checkIndex(position, trace.stops().size());
    }

    public static Cursor atStartOf(Trace trace) {
        return new Cursor(trace, 0);
    }

    public Cursor into(Stride stride) {
        return seek(1, stride, Integer.MAX_VALUE);
    }

    /** Undoes {@link #into}. */
    public Cursor back(Stride stride) {
        return seek(-1, stride, Integer.MAX_VALUE);
    }

    /** Passes the calls that this one makes. */
    public Cursor over(Stride stride) {
        return seek(1, stride, call().depth());
    }

    public Cursor backOver(Stride stride) {
        return seek(-1, stride, call().depth());
    }

    /** To the end of this call, where its result shows; from there, on to its caller. */
    public Cursor out() {
        boolean ended = stop().sort() == Stop.Sort.RETURN || stop().sort() == Stop.Sort.THROW;
        return ended ? seek(1, Stride.LINE, call().depth() - 1) : over(Stride.CALL);
    }

    public Cursor start() {
        return atStartOf(trace);
    }

    public Cursor end() {
        return new Cursor(trace, trace.stops().size() - 1);
    }

    public Cursor to(Arrow arrow) {
        return new Cursor(trace, arrow.stop());
    }

    /** The same moment in another view of the same recording, or the last before it that the view has. */
    public Cursor in(Trace view) {
        long before = view.stops().stream()
                .filter(each -> each.serial() <= stop().serial())
                .count();
        return new Cursor(view, (int) Math.max(0, before - 1));
    }

    private Cursor seek(int direction, Stride stride, int deepest) {
        List<Stop> stops = trace.stops();
        for (int i = position + direction; i >= 0 && i < stops.size(); i += direction) {
            Stop next = stops.get(i);
            if ((stride == Stride.LINE || next.sort() != Stop.Sort.LINE)
                    && trace.callAt(next).depth() <= deepest) {
                return new Cursor(trace, i);
            }
        }
        return direction > 0 ? end() : start();
    }

    public boolean isAtStart() {
        return position == 0;
    }

    public boolean isAtEnd() {
        return position == trace.stops().size() - 1;
    }

    /** The line, with the fields, arguments and locals there. */
    public Stop stop() {
        return trace.stops().get(position);
    }

    public Call call() {
        return trace.callAt(stop());
    }

    /** The diagram so far. */
    public List<Arrow> arrows() {
        return trace.arrows().stream()
                .takeWhile(arrow -> arrow.stop() <= position)
                .toList();
    }

    /** The innermost call first. */
    public List<Level> stack() {
        List<Level> stack = new ArrayList<>();
        int depth = call().depth();
        for (int i = position; i >= 0 && depth >= 0; i--) {
            Stop earlier = trace.stops().get(i);
            if (trace.callAt(earlier).depth() == depth) {
                stack.add(new Level(trace.callAt(earlier), earlier.line()));
                depth--;
            }
        }
        return stack;
    }
}
