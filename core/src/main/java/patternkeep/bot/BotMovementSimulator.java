package patternkeep.bot;

import java.util.function.Predicate;
import patternkeep.rules.TickRate;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.SharedCreatureServices;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.CollisionResolver;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.world.World;

/** Tries manoeuvres on a copy of the fighter. The simulation has no other creatures. */
final class BotMovementSimulator {
    private static final int MAX_TICKS = 10 * TickRate.PER_SECOND;

    private final Creature player;
    private final CollisionResolver collisions;
    private final Terrain terrain;
    private final DangerPredictor dangers;
    private BotHeldMovementKeys keys;
    private int tick;
    private boolean failed;
    private boolean hit;

    /** The simulated fighter at one tick, and the terrain as it would be then. */
    record State(Snapshot fighter, BotHeldMovementKeys keys, int tick, Terrain terrain) {
        static State of(Creature player, BotHeldMovementKeys keys, int tick, Terrain terrain) {
            SnapshotWriter out = new SnapshotWriter();
            player.body().save(out);
            player.fighter().save(out);
            return new State(out.finish(), keys, tick, terrain);
        }

        State withCopiedTiles() {
            return new State(fighter, keys, tick, ((TileGrid) terrain).copy());
        }
    }

    BotMovementSimulator(State start, World world, DangerPredictor dangers) {
        this.dangers = dangers;
        terrain = start.terrain();
        keys = start.keys();
        tick = start.tick();
        SharedCreatureServices environment = SharedCreatureServices.of(terrain, new Subject<>());
        collisions = environment.collisions();
        collisions.lifts().install(world.machines().lifts());
        SnapshotReader in = new SnapshotReader(start.fighter());
        player = Creature.detachedPlayer(Body.restore(in), environment);
        player.fighter().restore(in);
    }

    /** Runs until the manoeuvre ends, or until {@code shouldStop} is true after a tick. */
    void simulate(BotManoeuvre manoeuvre, Predicate<Body> shouldStop) {
        for (int ticks = 0; !isOver(manoeuvre, ticks); ticks++) {
            BotHeldMovementKeys next = manoeuvre.keys().at(ticks, body());
            next.commandsSince(keys).forEach(command -> command.execute(player));
            keys = next;
            collisions.lifts().setTick(++tick);
            player.fighter().tick();
            failed = body().y() < 0 || terrain.atPoint(body().x(), body().y()) == TileType.SPIKES || ticks > MAX_TICKS;
            hit = hit || dangers.touches(body(), tick);
            if (shouldStop.test(body()) || failed) {
                return;
            }
        }
    }

    private boolean isOver(BotManoeuvre manoeuvre, int ticks) {
        boolean charging = manoeuvre.equals(BotManoeuvre.CHARGE)
                && !player.fighter().stamina().isStrong();
        return ticks >= manoeuvre.minTicks() && body().onGround() && !charging;
    }

    boolean wasHit() {
        return hit;
    }

    boolean hasFailed() {
        return failed;
    }

    Body body() {
        return player.body();
    }

    BotHeldMovementKeys keys() {
        return keys;
    }

    int tick() {
        return tick;
    }

    State state() {
        return State.of(player, keys, tick, terrain);
    }
}
