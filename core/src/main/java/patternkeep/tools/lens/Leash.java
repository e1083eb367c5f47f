package patternkeep.tools.lens;

import org.jspecify.annotations.Nullable;
import patternkeep.tools.lens.marks.Scanner;
import patternkeep.tools.lens.probe.Enough;
import patternkeep.tools.lens.probe.Listener;
import patternkeep.tools.lens.probe.Site;
import patternkeep.tools.lens.probe.Visit;
import patternkeep.tools.lens.trace.Budget;
import patternkeep.tools.lens.trace.Recorder;

/** Ends a script's run when there is no more to learn from it, or too much. */
final class Leash implements Listener {
    static final int MOST_TICKS = 10_000;
    static final int MOST_CALLS = 5_000_000;

    private final Listener listener;
    private final Scanner scanner;
    private final Recorder recorder;
    private int calls;

    Leash(Listener listener, Scanner scanner, Recorder recorder) {
        this.listener = listener;
        this.scanner = scanner;
        this.recorder = recorder;
    }

    @Override
    public void entered(Visit call) {
        if (scanner.step() > MOST_TICKS) {
            recorder.cut(Budget.cutAt(MOST_TICKS, "ticks"));
        } else if (++calls > MOST_CALLS) {
            recorder.cut(Budget.cutAt(MOST_CALLS, "calls looked at"));
        } else if (!recorder.isCut() || recorder.isInsideACall()) {
            listener.entered(call);
            return;
        }
        throw new Enough();
    }

    @Override
    public void returned(Visit call, @Nullable Object result) {
        listener.returned(call, result);
    }

    @Override
    public void threw(Visit call, Throwable fault) {
        listener.threw(call, fault);
    }

    @Override
    public void reached(Visit call, Site.Point point) {
        listener.reached(call, point);
    }
}
