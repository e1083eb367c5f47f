package patternkeep.tools.lens;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import patternkeep.rules.Ticks;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Orders;
import patternkeep.rules.history.Snapshot;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.lens.marks.Marks;
import patternkeep.tools.lens.source.Sources;
import patternkeep.tools.timeline.Stretch;

/** Rehearses looking, in short turns, so that a learner who opens the lens meanwhile waits for one at most. */
final class WarmUp implements Runnable {
    private static final int STEPS_EACH = Ticks.PER_SECOND;
    /** One for each second of a rehearsal. */
    private static final List<String> ORDERS = List.of(
            "right",
            "primary",
            "jump",
            "right release",
            "upgrade",
            "duck",
            "duck release",
            "next-weapon",
            "aim 10",
            "left",
            "jump release",
            "left release");
    /** Linux ignores a thread's priority, so a rest after each turn is what leaves play the processor. */
    private static final long REST_NANOS = TimeUnit.MILLISECONDS.toNanos(150);

    private final Projector projector;
    private final Sources sources;
    private final Snapshot level;

    WarmUp(Projector projector, Sources sources, Snapshot level) {
        this.projector = projector;
        this.sources = sources;
        this.level = level;
    }

    @Override
    public void run() {
        rehearse(projector.sparring());
        // More rehearsals would open the lens a little faster, but keep the JVM compiling while the game is played.
        rehearse(level);
    }

    private void rehearse(Snapshot start) {
        Snapshot world = start;
        Set<String> traced = new HashSet<>();
        for (String order : ORDERS) {

            List<List<Command>> steps = new ArrayList<>(Collections.nCopies(STEPS_EACH, List.of()));
            steps.set(0, List.of(Orders.read(order).orElseThrow()));
            Stretch stretch = new Stretch(0, world, "", steps);
            for (Mark mark : Marks.worthShowing(projector.marksOfImagined(stretch))) {
                if (traced.add(mark.topic())) {
                    projector.trace(stretch, mark).folded().calls().forEach(call -> sources.find(call.file()));
                }
            }
            world = projector.after(stretch, STEPS_EACH - 1);
            LockSupport.parkNanos(REST_NANOS);
        }
    }
}
