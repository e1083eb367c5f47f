package patternkeep.arena;

import com.badlogic.ashley.core.EntitySystem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import patternkeep.rules.world.World;

/** Runs a world's systems in their usual order, and times each one. The rules themselves never read a clock. */
public final class EntitySystemProfiler extends EntitySystem {
    private final List<Timing> timings = new ArrayList<>();
    private final LongSupplier nanoseconds;

    /** One system, and the time that it has taken in each tick. */
    public record Timing(EntitySystem system, RecentTaskDurations durations) {
        /** {@code MovementSystem} is "Movement". */
        public String name() {
            return system.getClass().getSimpleName().replace("System", "");
        }
    }

    private EntitySystemProfiler(LongSupplier nanoseconds) {
        this.nanoseconds = nanoseconds;
    }

    public static EntitySystemProfiler install(World world, LongSupplier nanoseconds) {
        EntitySystemProfiler profiler = new EntitySystemProfiler(nanoseconds);
        for (EntitySystem system : world.engine().getSystems()) {
            system.setProcessing(false);
            profiler.timings.add(new Timing(system, new RecentTaskDurations()));
        }
        world.engine().addSystem(profiler);
        return profiler;
    }

    @Override
    public void update(float seconds) {
        for (Timing timing : timings) {
            long start = nanoseconds.getAsLong();
            timing.system().update(seconds);
            timing.durations().add(nanoseconds.getAsLong() - start);
        }
    }

    public List<Timing> timings() {
        return List.copyOf(timings);
    }
}
