package patternkeep.tools.lens;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.lens.marks.Scanner;
import patternkeep.tools.lens.probe.Listener;
import patternkeep.tools.lens.probe.Site;
import patternkeep.tools.lens.probe.Visit;
import patternkeep.tools.lens.trace.Recorder;

/** Points a recorder at some of a run's calls, while a scanner keeps count of where the run is. */
final class Spotlight implements Listener {
    private final Scanner scanner;
    private final Recorder recorder;
    private final Map<Address, String> captions = new HashMap<>();
    private final Predicate<Visit> insideMarks;
    private final Predicate<Visit> outsideMarks;

    private record Address(int step, int ordinal) {}

    /** Takes each mark's own call, and whichever others the two tests pass. */
    Spotlight(
            Scanner scanner,
            Recorder recorder,
            List<Mark> marks,
            Predicate<Visit> insideMarks,
            Predicate<Visit> outsideMarks) {
        this.scanner = scanner;
        this.recorder = recorder;
        this.insideMarks = insideMarks;
        this.outsideMarks = outsideMarks;
        marks.forEach(mark -> captions.put(new Address(mark.step(), mark.ordinal()), mark.words()));
    }

    @Override
    public void entered(Visit call) {
        scanner.entered(call);
        int ordinal = scanner.ordinalOf(call);
        String caption = ordinal < 0 ? null : captions.get(new Address(scanner.step(), ordinal));
        if (caption != null) {
            recorder.begin(call, caption);
        } else if ((recorder.isInsideACall() ? insideMarks : outsideMarks).test(call)) {
            recorder.begin(call, "");
        }
    }

    @Override
    public void returned(Visit call, @Nullable Object result) {
        scanner.returned(call, result);
        recorder.returned(call, result);
    }

    @Override
    public void threw(Visit call, Throwable fault) {
        scanner.threw(call, fault);
        recorder.threw(call, fault);
    }

    @Override
    public void reached(Visit call, Site.Point point) {
        recorder.reached(call, point);
    }

    @Override
    public void stored(Visit call, int slot, @Nullable Object value) {
        recorder.stored(call, slot, value);
    }
}
