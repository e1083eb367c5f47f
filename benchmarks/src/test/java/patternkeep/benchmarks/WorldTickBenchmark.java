package patternkeep.benchmarks;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.Family;
import com.badlogic.ashley.systems.IteratingSystem;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.TickRate;

/** One tick of a {@link BenchmarkBattle}, with every system of the game. */
@State(Scope.Thread)
public class WorldTickBenchmark {
    @Param({"100", "1000", "10000"})
    int size;

    @Benchmark
    public void game(Fight fight) {
        fight.battle.tick(fight.battle.mapRunner::advance);
    }

    /** As a level is played: with a fingerprint of each tick, and a snapshot every two seconds. */
    @Benchmark
    public void gameWithHistory(Fight fight) {
        fight.battle.tick(fight.timeline::advance);
    }

    /** As many creatures and as much memory, but in ten worlds that never meet. It tells the cache from the rules. */
    @Benchmark
    public void gameInTenWorlds(Skirmishes skirmishes) {
        for (BenchmarkBattle battle : skirmishes.battles) {
            battle.tick(battle.mapRunner::advance);
        }
    }

    @Benchmark
    public void bareAshley(Drift drift) {
        drift.engine.update((float) TickRate.SECONDS_PER_TICK);
    }

    /** The battle. */
    @State(Scope.Thread)
    public static class Fight {
        private BenchmarkBattle battle;
        private RewindTimeline timeline;

        @Setup
        public void muster(WorldTickBenchmark tick) {
            battle = new BenchmarkBattle(tick.size);
            timeline = new RewindTimeline(battle.mapRunner);
        }
    }

    /** Ten battles, each a tenth of the size. */
    @State(Scope.Thread)
    public static class Skirmishes {
        private List<BenchmarkBattle> battles;

        @Setup
        public void muster(WorldTickBenchmark tick) {
            battles = Stream.generate(() -> new BenchmarkBattle(tick.size / 10))
                    .limit(10)
                    .toList();
        }
    }

    /** Entities that only move. */
    @State(Scope.Thread)
    public static class Drift {
        private final Engine engine = new Engine();

        @Setup
        public void fill(WorldTickBenchmark tick) {
            for (int i = 0; i < tick.size; i++) {
                engine.addEntity(new Entity().add(new Position()).add(new Speed(i, -i)));
            }
            engine.addSystem(new DriftSystem());
        }
    }

    private static final class Position implements Component {
        private double x;
        private double y;
    }

    private record Speed(double x, double y) implements Component {}

    private static final class DriftSystem extends IteratingSystem {
        private static final ComponentMapper<Position> POSITIONS = ComponentMapper.getFor(Position.class);
        private static final ComponentMapper<Speed> SPEEDS = ComponentMapper.getFor(Speed.class);

        DriftSystem() {
            super(Family.all(Position.class, Speed.class).get());
        }

        @Override
        protected void processEntity(Entity entity, float seconds) {
            Position position = POSITIONS.get(entity);
            Speed speed = SPEEDS.get(entity);
            position.x += speed.x() * seconds;
            position.y += speed.y() * seconds;
        }
    }
}
