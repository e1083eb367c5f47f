package patternkeep.rules.levels;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.history.ClassChangePolicy;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.levelscripts.ReachTheExitScript;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.World;

/** Runs a level that was built from a map. It keeps a snapshot of each checkpoint, for a retry. */
@Role(pattern = TEMPLATE_METHOD, as = "concrete class")
public final class MapLevelRunner extends LevelRunner {

    private LevelPlan plan;
    private CheckpointStore checkpoints;

    public MapLevelRunner(LevelPlan plan, long seed) {
        this(plan, seed, Optional.empty());
    }

    private MapLevelRunner(LevelPlan plan, long seed, Optional<Snapshot> startingProgress) {
        super(new ReachTheExitScript(), seed);
        this.plan = plan;
        this.checkpoints = new CheckpointStore(startingProgress);
    }

    /** For playing on from a recorded snapshot. It has no map, so it cannot restart. */
    public static MapLevelRunner rerunFrom(Snapshot snapshot) {
        CreatureSpec nobody = CreatureSpec.of(CreatureKind.PLAYER, 0, 0);
        MapLevelRunner mapRunner =
                new MapLevelRunner(new LevelPlan(new TileGrid(0, 0), nobody, List.of(), List.of(), List.of()), 0);
        mapRunner.resume(snapshot);
        mapRunner.checkpoints.put(mapRunner.world().countUsedItems(ItemCategory.CHECKPOINT), snapshot);
        return mapRunner;
    }

    /** Converts a snapshot that was taken before its classes changed, with all its checkpoints. */
    public static LevelSnapshot adapt(LevelSnapshot older, ClassChangePolicy policy) {
        return new LevelSnapshot(
                World.adapt(older.world(), policy),
                CheckpointStore.restore(older.checkpoints()).adapt(policy).save());
    }

    /** A plan holds the classes that its map names, so it must be replaced when they are. The world stays. */
    public void replacePlan(LevelPlan reloaded) {
        plan = reloaded;
    }

    @Override
    Terrain terrain() {
        return plan.tiles().copy();
    }

    @Override
    void setUp(World fresh) {
        Creature player = fresh.spawn(plan.player());
        checkpoints
                .startingProgress()
                .ifPresentOrElse(
                        progress -> player.progress().restore(new SnapshotReader(progress)),
                        () -> plan.equipment().raiseToLevel(player.progress()));
        plan.equipment().addMissingWeapons(player.progress());
        player.chain().health().increaseMax(player.progress().bonusHealth());
        plan.populate(fresh, player);
        checkpoints.put(0, fresh.save());
    }

    @Override
    void updateCheckpoints() {
        World playing = world();
        int lit = playing.countUsedItems(ItemCategory.CHECKPOINT);
        // A rewind can go back to before a checkpoint was lit.
        checkpoints.removeAfter(lit);
        // Only on the ground: a snapshot of a fall into a pit would make every retry fail.
        if (!checkpoints.has(lit) && player().body().onGround()) {
            checkpoints.put(lit, playing.save());
        }
    }

    @Override
    Snapshot saveCheckpoints() {
        return checkpoints.save();
    }

    @Override
    void restoreCheckpoints(Snapshot saved) {
        checkpoints = CheckpointStore.restore(saved);
    }

    public Creature player() {
        return world().roster().player().orElseThrow();
    }

    public boolean hasCheckpoint() {
        return checkpoints.hasAnyUpTo(world().countUsedItems(ItemCategory.CHECKPOINT));
    }

    /** Back to the last checkpoint, or to the start, with no button held. */
    public void retry() {
        lastCheckpoint().ifPresent(last -> resume(last.getValue()));
        player().releaseAllButtons();
    }

    private Optional<Map.Entry<Integer, Snapshot>> lastCheckpoint() {
        int lit = world().countUsedItems(ItemCategory.CHECKPOINT);
        return checkpoints.lastUpTo(lit);
    }

    /** The same level from its start, for the fighter who entered it. */
    public MapLevelRunner restarted(long seed) {
        return new MapLevelRunner(plan, seed, checkpoints.startingProgress());
    }

    /** Another level, for the fighter with the level, points and weapons that it has now. */
    public MapLevelRunner followedBy(LevelPlan next, long seed) {
        SnapshotWriter progress = new SnapshotWriter();
        player().progress().save(progress);
        return new MapLevelRunner(next, seed, Optional.of(progress.finish()));
    }
}
