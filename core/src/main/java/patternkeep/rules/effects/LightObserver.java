package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Zone;

/** Makes the lights flicker, the first time a creature enters its zone. The position is pushed to it. */
@Role(pattern = OBSERVER, as = "push observer")
final class LightObserver implements MovementObserver {
    private final Zone zone;
    private final int creature;
    private final AmbientEffectCounts ambience;
    private boolean fired;

    LightObserver(Zone zone, int creature, AmbientEffectCounts ambience) {
        this.zone = zone;
        this.creature = creature;
        this.ambience = ambience;
    }

    @Override
    public void onNotify(MoveEvent moved) {
        if (!fired && zone.contains(moved.x(), moved.y())) {
            fired = true;
            ambience.flicker(creature, moved.x(), moved.y());
        }
    }

    @Override
    public boolean fired() {
        return fired;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeBoolean(fired);
    }

    @Override
    public void restore(SnapshotReader in) {
        fired = in.readBoolean();
    }
}
