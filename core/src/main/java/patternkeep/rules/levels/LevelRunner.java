package patternkeep.rules.levels;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.levelscripts.LevelContext;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.levelscripts.LevelScript;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.world.World;

/** Owns the world of one level, and plays it tick by tick. Subclasses build the world, and say what else to save. */
@Role(pattern = TEMPLATE_METHOD, as = "abstract class")
public abstract class LevelRunner {
    private final Subject<GameEvent> events = new Subject<>();
    private final LevelContext context = new LiveLevelScriptContext(this);
    private final LevelScript script;
    private final long seed;
    private @Nullable World world;

    LevelRunner(LevelScript script, long seed) {
        this.script = script;
        this.seed = seed;
    }

    /** Plays one tick. */
    public final void advance(List<Command> commands) {
        World playing = world();
        playing.tick(commands);
        LevelOutcome outcome = playing.scriptOverrides().newestOr(script).advance(context);
        if (outcome == LevelOutcome.WON && playing.outcome() == LevelOutcome.PLAYING) {
            playing.roster().player().ifPresent(Creature::releaseAllButtons);
        }
        playing.setOutcome(outcome);
    }

    /** The world, which is set up when it is first needed. */
    public final World world() {
        if (world == null) {
            world = new World(terrain(), seed, events);
            setUp(world);
        }
        return world;
    }

    /** Replaces the world with a saved one. Observers of {@link #events} stay subscribed. */
    public final void resume(Snapshot snapshot) {
        world = World.restore(snapshot, events);
    }

    /** The world, together with its checkpoints. */
    public final LevelSnapshot snapshot() {
        return new LevelSnapshot(world().save(), saveCheckpoints());
    }

    /**
     * Restores a snapshot and plays some ticks from there, without notifying the observers of {@link #events}. If a
     * user's class throws, nothing changes.
     */
    public final void resume(LevelSnapshot start, List<List<Command>> ticks) {
        World worldBefore = world;
        Snapshot checkpointsBefore = saveCheckpoints();
        try {
            restoreCheckpoints(start.checkpoints());
            world = World.restore(start.world(), new Subject<>());
            ticks.forEach(this::advance);
            resume(world().save());
        } catch (RuntimeException e) {
            world = worldBefore;
            restoreCheckpoints(checkpointsBefore);
            throw e;
        }
    }

    public final Subject<GameEvent> events() {
        return events;
    }

    abstract Terrain terrain();

    abstract void setUp(World fresh);

    void updateCheckpoints() {}

    Snapshot saveCheckpoints() {
        return new SnapshotWriter().finish();
    }

    void restoreCheckpoints(Snapshot checkpoints) {}
}
