package patternkeep.tools.lens.probe;

import java.util.List;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Orders;
import patternkeep.rules.history.Snapshot;

/** A recorded moment, running again in a probed copy of the rules. */
public final class Rerun {
    private final Stage.Run run;
    private final Wire wire;

    Rerun(Stage.Run run, Wire wire) {
        this.run = run;
        this.wire = wire;
    }

    /** Runs steps that nobody needs to hear. */
    public Rerun skip(List<List<Command>> steps) {
        steps.forEach(commands -> prepare(commands).run());
        return this;
    }

    public void step(List<Command> commands, Listener listener) {
        wire.listen(listener, prepare(commands));
    }

    public Snapshot save() {
        return new Snapshot(run.save());
    }

    private Runnable prepare(List<Command> commands) {
        return run.step(commands.stream().map(Orders::spell).toList());
    }
}
