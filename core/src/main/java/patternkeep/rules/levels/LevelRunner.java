package patternkeep.rules.levels;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Command;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.world.LevelOutcome;
import patternkeep.rules.world.World;

/** The course of any level. Subclasses fill in the steps, and cannot change their order. */
@Role(pattern = TEMPLATE_METHOD, as = "abstract class")
public abstract class LevelRunner {
    private final Subject<GameEvent> events = new Subject<>();
    private final long seed;
    private @Nullable World world;

    LevelRunner(long seed) {
        this.seed = seed;
    }

    /** Plays one tick. */
    public final void advance(List<Command> commands) {
        World playing = world();
        playing.tick(commands);
        if (playing.outcome() != LevelOutcome.PLAYING) {
            return;
        }
        if (isLost(playing)) {
            playing.setOutcome(LevelOutcome.LOST);
        } else if (isWon(playing)) {
            playing.setOutcome(LevelOutcome.WON);
            reward(playing);
        } else {
            afterTick(playing);
        }
    }

    /** The world, which is set up when it is first needed. */
    public final World world() {
        if (world == null) {
            world = new World(terrain(), seed, events);
            setUp(world);
        }
        return world;
    }

    /** Goes on from another moment. Observers of {@link #events} stay subscribed. */
    public final void resume(Snapshot snapshot) {
        world = World.restore(snapshot, events);
    }

    /** The world together with what the course keeps beside it, such as checkpoints. */
    public final LevelSnapshot snapshot() {
        return new LevelSnapshot(world().save(), saveCheckpoints());
    }

    /** Goes to a moment and plays some ticks from there, unheard by the observers of {@link #events}. */
    public final void resume(LevelSnapshot start, List<List<Command>> ticks) {
        restoreCheckpoints(start.checkpoints());
        world = World.restore(start.world(), new Subject<>());
        ticks.forEach(this::advance);
        resume(world().save());
    }

    public final Subject<GameEvent> events() {
        return events;
    }

    abstract Terrain terrain();

    abstract void setUp(World fresh);

    abstract boolean isWon(World playing);

    boolean isLost(World playing) {
        return playing.roster().player().filter(player -> !player.alive()).isPresent();
    }

    void afterTick(World playing) {}

    void reward(World won) {}

    Snapshot saveCheckpoints() {
        return new SnapshotWriter().finish();
    }

    void restoreCheckpoints(Snapshot checkpoints) {}
}
