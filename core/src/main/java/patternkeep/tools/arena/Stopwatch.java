package patternkeep.tools.arena;

import com.badlogic.ashley.core.EntitySystem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import patternkeep.rules.world.World;

/** Takes over a world's systems, and runs them in their own order with a clock. The rules themselves have none. */
public final class Stopwatch extends EntitySystem {
    private final List<Lap> laps = new ArrayList<>();
    private final LongSupplier nanoseconds;

    /** One system, and the time that it has taken in each tick. */
    public record Lap(EntitySystem system, Gauge gauge) {
        /** {@code BrainSystem} is "Brain". */
        public String name() {
            return system.getClass().getSimpleName().replace("System", "");
        }
    }

    private Stopwatch(LongSupplier nanoseconds) {
        this.nanoseconds = nanoseconds;
    }

    public static Stopwatch on(World world, LongSupplier nanoseconds) {
        Stopwatch stopwatch = new Stopwatch(nanoseconds);
        for (EntitySystem system : world.engine().getSystems()) {
            system.setProcessing(false);
            stopwatch.laps.add(new Lap(system, new Gauge()));
        }
        world.engine().addSystem(stopwatch);
        return stopwatch;
    }

    @Override
    public void update(float seconds) {
        for (Lap lap : laps) {
            long began = nanoseconds.getAsLong();
            lap.system().update(seconds);
            lap.gauge().add(nanoseconds.getAsLong() - began);
        }
    }

    public List<Lap> laps() {
        return List.copyOf(laps);
    }
}
