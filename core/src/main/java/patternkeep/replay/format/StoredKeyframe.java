package patternkeep.replay.format;

import java.util.function.Supplier;
import patternkeep.io.BadInputException;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.MapLevelRunner;

/** A keyframe in a tape. It comes from outside, so whatever is done with it goes through {@link #runGuarded}. */
public final class StoredKeyframe {

    private final CompressedBytes world;
    private final CompressedBytes checkpoints;
    private final byte[] dictionary;

    StoredKeyframe(CompressedBytes world, CompressedBytes checkpoints, byte[] dictionary) {
        this.world = world;
        this.checkpoints = checkpoints;
        this.dictionary = dictionary;
    }

    public Snapshot world() {
        return new Snapshot(world.decompress(dictionary));
    }

    public LevelSnapshot moment() {
        return new LevelSnapshot(world(), new Snapshot(checkpoints.decompress(dictionary)));
    }

    /** Unpacked, in bytes. */
    public int unpackedSize() {
        return world.size() + checkpoints.size();
    }

    /** A quest at this keyframe, with no level and no checkpoints. */
    public MapLevelRunner restoreQuest() {
        return runGuarded(() -> requireValid(MapLevelRunner.rerunFrom(world())));
    }

    /** Throws unless the quest's world is one that the rules can run, in time and memory. */
    public MapLevelRunner requireValid(MapLevelRunner mapRunner) {
        RestoredWorldValidator.findProblem(mapRunner.world()).ifPresent(fault -> {
            throw error("a snapshot " + fault);
        });
        return mapRunner;
    }

    /** Runs the rules on this keyframe. If they throw, the file is to blame. */
    public <T> T runGuarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            BadInputException fault = error("a snapshot holds a world that cannot be");
            fault.initCause(e);
            throw fault;
        }
    }

    public BadInputException error(String reason) {
        return world.error(reason);
    }
}
