package patternkeep.tools.lens.probe;

import java.util.List;
import patternkeep.rules.history.Snapshot;

/** One probed copy of the rules, ready to run. It serves one thread at a time. */
public final class Rig {
    private final Wire wire = new Wire();
    private final Stage stage;

    public Rig(Code code, Detail detail) {
        try {
            stage = new ProbingLoader(code, detail, wire)
                    .loadClass(ProbingLoader.INSIDE + "Backstage")
                    .asSubclass(Stage.class)
                    .getConstructor(Wire.class)
                    .newInstance(wire);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the probed rules", e);
        }
    }

    public Rerun resume(Snapshot snapshot) {
        return new Rerun(stage.resume(snapshot.toBytes()), wire);
    }

    /** The parsing is not heard. */
    public void runScript(String fileName, String text, Listener listener) {
        wire.listen(listener, stage.script(fileName, text));
    }

    /** Only the run is heard. */
    public void rehearse(List<String> scene, List<String> run, Listener listener) {
        wire.listen(listener, stage.rehearsal(scene, run));
    }

    public Snapshot sparring() {
        return new Snapshot(stage.sparring());
    }
}
