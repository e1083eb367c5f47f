package patternkeep.bot;

import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.stances.Fighter;

/** The simulated fighter at one tick, and the terrain as it would be then. */
record SimulatedFighterState(Snapshot fighter, HeldMovementKeys keys, int tick, Terrain terrain) {
    static SimulatedFighterState of(Fighter fighter, HeldMovementKeys keys, int tick, Terrain terrain) {
        SnapshotWriter out = new SnapshotWriter();
        fighter.body().save(out);
        fighter.save(out);
        return new SimulatedFighterState(out.finish(), keys, tick, terrain);
    }
}
