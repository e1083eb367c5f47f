package patternkeep.school.memento;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.Course;
import patternkeep.rules.world.World;

/** A checkpoint that holds a snapshot, and never looks inside. */
@Role(pattern = MEMENTO, as = "caretaker")
final class Shrine {
    private Optional<Snapshot> kept = Optional.empty();

    void save(World world) {
        Snapshot snapshot = world.save();
        kept = Optional.of(snapshot);
    }

    /** Returns false if nothing was saved. */
    boolean restore(Course course) {
        if (kept.isEmpty()) {
            return false;
        }
        course.resume(kept.get());
        return true;
    }
}
