package patternkeep.tools.lens;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.lens.marks.Scanner;
import patternkeep.tools.lens.probe.Code;
import patternkeep.tools.lens.probe.Detail;
import patternkeep.tools.lens.probe.Listener;
import patternkeep.tools.lens.probe.Rerun;
import patternkeep.tools.lens.probe.Rig;
import patternkeep.tools.lens.trace.Budget;
import patternkeep.tools.lens.trace.Recorder;
import patternkeep.tools.lens.trace.Trace;
import patternkeep.tools.timeline.Stretch;

/** Runs the past again: quickly to find its marks, and closely to trace one. Any thread may call it. */
final class Projector {
    /** Far more stretches than a screen shows at once. */
    private static final int MOST_REELS = 128;

    private final Code code;
    private final Map<Detail, Rig> rigs = new HashMap<>();
    /** By first step, the least recently used first. */
    private final Map<Integer, Reel> reels = new LinkedHashMap<>();

    private @Nullable Still still;

    private record Still(Stretch stretch, int step, Snapshot world) {}

    Projector(Code code) {
        this.code = code;
    }

    private Rig rig(Detail detail) {
        return rigs.computeIfAbsent(detail, key -> new Rig(code, key));
    }

    /** Remembered, and with the idle ones. A stretch that is {@code growing} keeps its world for the next time. */
    synchronized List<Mark> marks(Stretch stretch, boolean growing) {
        Reel reel = reels.remove(stretch.firstStep());
        if (reel == null || !reel.canServe(stretch)) {
            reel = new Reel(stretch.start());
        }
        List<Mark> marks = reel.marks(stretch, rig(Detail.CALLS));
        if (growing) {
            reels.values().forEach(Reel::finish);
        } else {
            reel.finish();
        }
        reels.put(stretch.firstStep(), reel);
        if (reels.size() > MOST_REELS) {
            reels.remove(reels.keySet().iterator().next());
        }
        return marks;
    }

    /** Not remembered: for a stretch that was never played. */
    synchronized List<Mark> marksOfImagined(Stretch stretch) {
        return new Reel(stretch.start()).marks(stretch, rig(Detail.CALLS));
    }

    synchronized Trace trace(Stretch stretch, Mark mark) {
        // The quick copy does the run-up. Only what a course keeps beside its world, such as a checkpoint that waits
        // for firm ground, needs the slow one to run the whole stretch.
        return record(rig(Detail.LINES).resume(before(stretch, mark.step())), stretch, mark)
                .or(() -> record(runUp(Detail.LINES, stretch, mark.step()), stretch, mark))
                .orElseThrow(() -> new IllegalArgumentException("not a mark of this past: " + mark.words()));
    }

    private static Optional<Trace> record(Rerun rerun, Stretch stretch, Mark mark) {
        Scanner scanner = new Scanner(mark.step());
        Recorder recorder = new Recorder(Budget.MARK, Optional.empty());
        Spotlight spotlight = new Spotlight(scanner, recorder, List.of(mark), call -> true, call -> false);
        step(rerun, stretch.steps().get(mark.step() - stretch.firstStep()), spotlight, scanner);
        return scanner.found().contains(mark) ? Optional.of(recorder.trace()) : Optional.empty();
    }

    /** A screen asks for a mark's trace and its world together, so the last answer is kept. */
    synchronized Snapshot before(Stretch stretch, int step) {
        if (still == null || still.step() != step || !still.stretch().equals(stretch)) {
            still = new Still(stretch, step, runUp(Detail.CALLS, stretch, step).save());
        }
        return still.world();
    }

    synchronized Snapshot after(Stretch stretch, int step) {
        Rerun rerun = rig(Detail.CALLS).resume(before(stretch, step));
        Scanner scanner = new Scanner(step);
        step(rerun, stretch.steps().get(step - stretch.firstStep()), scanner, scanner);
        return rerun.save();
    }

    synchronized Snapshot sparring() {
        return rig(Detail.CALLS).sparring();
    }

    private Rerun runUp(Detail detail, Stretch stretch, int step) {
        return rig(detail).resume(stretch.start()).skip(stretch.steps().subList(0, step - stretch.firstStep()));
    }

    /** A throw out of a happening is that happening's outcome, and there to be looked at. Any other is passed on. */
    static void step(Rerun rerun, List<Command> commands, Listener listener, Scanner scanner) {
        try {
            rerun.step(commands, listener);
        } catch (RuntimeException fault) {
            if (!scanner.hasMarked(fault)) {
                throw fault;
            }
        }
    }
}
