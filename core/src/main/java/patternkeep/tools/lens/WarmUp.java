package patternkeep.tools.lens;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.rules.Ticks;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Orders;
import patternkeep.rules.history.Snapshot;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.lens.marks.Marks;
import patternkeep.tools.lens.source.Sources;
import patternkeep.tools.timeline.Stretch;

/** Looks at a sparring match in short turns, so that a learner who opens the lens meanwhile waits for one at most. */
final class WarmUp implements Runnable {
    private static final int ROUNDS = 60;
    private static final int STEPS_EACH = Ticks.PER_SECOND;
    /** One for each round, over and over. */
    private static final List<String> ORDERS = List.of(
            "right", "primary", "jump", "right release", "upgrade", "duck", "duck release", "next-weapon", "aim 10",
            "left", "jump release", "left release");

    private final Projector projector;
    private final Sources sources;

    WarmUp(Projector projector, Sources sources) {
        this.projector = projector;
        this.sources = sources;
    }

    @Override
    public void run() {
        Snapshot world = projector.sparring();
        Set<String> traced = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            List<List<Command>> steps = new ArrayList<>(Collections.nCopies(STEPS_EACH, List.of()));
            steps.set(0, List.of(Orders.read(ORDERS.get(round % ORDERS.size())).orElseThrow()));
            Stretch stretch = new Stretch(0, world, "", steps);
            for (Mark mark : Marks.worthShowing(projector.marksOfImagined(stretch))) {
                if (traced.add(mark.topic() + " in turn " + round / ORDERS.size())) {
                    projector.trace(stretch, mark).folded().calls().forEach(call -> sources.find(call.file()));
                }
            }
            world = projector.after(stretch, STEPS_EACH - 1);
        }
    }
}
