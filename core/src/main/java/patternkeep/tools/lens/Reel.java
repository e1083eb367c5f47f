package patternkeep.tools.lens;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.lens.marks.Scanner;
import patternkeep.tools.lens.probe.Rerun;
import patternkeep.tools.lens.probe.Rig;
import patternkeep.tools.timeline.Stretch;

/** The marks of one stretch. While the stretch is still growing, only its new steps are run. */
final class Reel {
    private final Snapshot start;
    private final List<List<Command>> steps = new ArrayList<>();
    private List<Mark> found = List.of();
    private @Nullable Running running;

    private record Running(Rerun rerun, Scanner scanner) {}

    Reel(Snapshot start) {
        this.start = start;
    }

    /** A rewind can give the same steps another start, or the same start other commands. */
    boolean canServe(Stretch stretch) {
        int shared = Math.min(steps.size(), stretch.steps().size());
        return (running != null || shared == stretch.steps().size())
                && Arrays.equals(start.toBytes(), stretch.start().toBytes())
                && steps.subList(0, shared).equals(stretch.steps().subList(0, shared));
    }

    /** The idle ones included. */
    List<Mark> marks(Stretch stretch, Rig rig) {
        int count = stretch.steps().size();
        if (steps.size() < count) {
            Running now = running != null ? running : new Running(rig.resume(start), new Scanner(stretch.firstStep()));
            // If a step throws, the world is not fit to go on from.
            running = null;
            for (List<Command> commands : stretch.steps().subList(steps.size(), count)) {
                Projector.step(now.rerun(), commands, now.scanner(), now.scanner());
                steps.add(List.copyOf(commands));
            }
            found = now.scanner().found();
            running = now;
        }
        int end = stretch.firstStep() + count;
        return steps.size() == count
                ? found
                : found.stream().filter(mark -> mark.step() < end).toList();
    }

    /** Lets go of its world, once a later stretch has begun. */
    void finish() {
        running = null;
    }
}
