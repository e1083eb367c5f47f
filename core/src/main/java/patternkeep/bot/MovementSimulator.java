package patternkeep.bot;

import java.util.function.BooleanSupplier;
import patternkeep.rules.TickRate;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureEnvironment;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.machines.LevelMachines;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.CollisionResolver;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileType;

/** Tries manoeuvres on a copy of the fighter. The simulation has no other creatures. */
final class MovementSimulator {
    private static final int MAX_TICKS = 10 * TickRate.PER_SECOND;

    private final Creature fighter;
    private final CollisionResolver collisions;
    private final Terrain terrain;
    private HeldMovementKeys keys;
    private int tick;
    private boolean failed;

    MovementSimulator(SimulatedFighterState start, LevelMachines machines) {
        terrain = start.terrain();
        keys = start.keys();
        tick = start.tick();
        CreatureEnvironment around = CreatureEnvironment.of(terrain, new Subject<>());
        collisions = around.collisions();
        collisions.lifts().install(machines.lifts());
        SnapshotReader in = new SnapshotReader(start.fighter());
        fighter = Creature.detachedPlayer(Body.restore(in), around);
        fighter.fighter().restore(in);
    }

    /** Runs until the manoeuvre ends, or until {@code shouldContinue} is false after a tick. */
    void simulate(BotManoeuvre manoeuvre, BooleanSupplier shouldContinue) {
        for (int ticks = 0; !isOver(manoeuvre, ticks); ticks++) {
            press(manoeuvre.keys().at(ticks, body()));
            collisions.lifts().setTick(++tick);
            fighter.fighter().tick();
            failed = body().y() < 0 || terrain.atPoint(body().x(), body().y()) == TileType.SPIKES || ticks > MAX_TICKS;
            if (!shouldContinue.getAsBoolean() || failed) {
                return;
            }
        }
    }

    private boolean isOver(BotManoeuvre manoeuvre, int ticks) {
        return ticks >= manoeuvre.minTicks()
                && body().onGround()
                && (!manoeuvre.equals(BotManoeuvre.CHARGE) || isStrong());
    }

    private void press(HeldMovementKeys next) {
        for (Command command : next.commandsSince(keys)) {
            command.execute(fighter);
        }
        keys = next;
    }

    boolean hasFailed() {
        return failed;
    }

    Body body() {
        return fighter.body();
    }

    private boolean isStrong() {
        return fighter.fighter().stamina().isStrong();
    }

    HeldMovementKeys keys() {
        return keys;
    }

    int tick() {
        return tick;
    }

    SimulatedFighterState state() {
        return SimulatedFighterState.of(fighter.fighter(), keys, tick, terrain);
    }
}
