package patternkeep.learn.examples.memento;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.world.World;

/** A checkpoint that keeps a snapshot, and never reads it. */
@Role(pattern = MEMENTO, as = "caretaker")
final class SnapshotCaretaker {
    private Optional<Snapshot> saved = Optional.empty();

    void save(World world) {
        Snapshot snapshot = world.save();
        saved = Optional.of(snapshot);
    }

    /** Returns false if nothing was saved. */
    boolean restore(LevelRunner runner) {
        if (saved.isEmpty()) {
            return false;
        }
        runner.resume(saved.get());
        return true;
    }
}
