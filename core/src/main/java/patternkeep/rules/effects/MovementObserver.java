package patternkeep.rules.effects;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** An observer that fires once, unless it is reset. A snapshot must know whether it has. */
interface MovementObserver extends Observer<MoveEvent> {
    boolean fired();

    void save(SnapshotWriter out);

    void restore(SnapshotReader in);
}
