package patternkeep.lens.instrument;

import java.util.List;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;
import patternkeep.rules.history.Snapshot;

/** A world restored from a snapshot, which runs recorded steps in an instrumented copy of the rules. */
public final class InstrumentedRun {
    private final GameCopyDriver.Run run;
    private final CallEventDispatcher dispatcher;

    InstrumentedRun(GameCopyDriver.Run run, CallEventDispatcher dispatcher) {
        this.run = run;
        this.dispatcher = dispatcher;
    }

    /** Runs steps without a listener. */
    public InstrumentedRun skip(List<List<Command>> steps) {
        steps.forEach(commands -> prepare(commands).run());
        return this;
    }

    public void step(List<Command> commands, MethodCallListener listener) {
        dispatcher.runWithListener(listener, prepare(commands));
    }

    public Snapshot save() {
        return new Snapshot(run.save());
    }

    private Runnable prepare(List<Command> commands) {
        return run.prepareStep(commands.stream().map(CommandCodec::encode).toList());
    }
}
