package patternkeep.arena;

import java.util.List;
import java.util.function.LongSupplier;
import patternkeep.rules.SeededRandom;
import patternkeep.rules.behaviour.PatrolBehaviour;
import patternkeep.rules.commands.Command;
import patternkeep.rules.damage.Health;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.MapLevelRunner;

/** The endless fight of the Arena. Goblins are added on request, and the fighter heals. Nothing is recorded. */
public final class GoblinStressTestBattle {
    public static final int MAX_GOBLINS = 10_000;

    /** On each tick, the number of waiting goblins divided by this is spawned. */
    private static final int SPAWN_TICKS = 20;

    private static final int MARGIN_TILES = 3;
    private static final int HIGHEST_DROP_TILES = 12;

    private final MapLevelRunner runner;
    private final int width;
    private final double floor;
    private final ArenaGoblinSpawner spawner;
    private final EntitySystemProfiler profiler;
    private final LongSupplier nanoseconds;
    private final RecentTaskDurations tickDurations = new RecentTaskDurations();
    private final SeededRandom random = new SeededRandom(1);
    private int waiting;

    public GoblinStressTestBattle(LevelPlan plan, LongSupplier nanoseconds) {
        this.nanoseconds = nanoseconds;
        width = plan.tiles().width();
        floor = plan.player().y();
        runner = new MapLevelRunner(plan, 1);
        spawner = new ArenaGoblinSpawner(runner, PatrolBehaviour::new);
        profiler = EntitySystemProfiler.install(runner.world(), nanoseconds);
    }

    /** Returns false if there was no room for any. */
    public boolean addGoblins(int goblins) {
        int room = MAX_GOBLINS - spawner.living() - waiting;
        waiting += Math.min(goblins, room);
        return room > 0;
    }

    public void tick(List<Command> commands) {
        for (int now = (waiting + SPAWN_TICKS - 1) / SPAWN_TICKS; now > 0; now--) {
            waiting--;
            // Random heights, so that some land on every platform.
            spawner.spawnAt(between(MARGIN_TILES, width - MARGIN_TILES), between(floor, floor + HIGHEST_DROP_TILES));
        }
        long began = nanoseconds.getAsLong();
        runner.advance(commands);
        tickDurations.add(nanoseconds.getAsLong() - began);
        Health health = runner.player().chain().health();
        health.heal(health.maxPoints());
    }

    private double between(double lowest, double highest) {
        return random.nextInt((int) (lowest * 100), (int) (highest * 100)) / 100.0;
    }

    public MapLevelRunner mapRunner() {
        return runner;
    }

    public int goblins() {
        return spawner.living();
    }

    public boolean isSpawning() {
        return waiting > 0;
    }

    public RecentTaskDurations tickDurations() {
        return tickDurations;
    }

    public List<EntitySystemProfiler.Timing> systemTimings() {
        return profiler.timings();
    }
}
