package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Zone;

/** Plays the eerie sound, the first time a creature enters its zone. It pulls the position from the body. */
@Role(pattern = OBSERVER, as = "pull observer")
final class SoundObserver implements MovementObserver {
    private final Zone zone;
    private final int creature;
    private final Body body;
    private final AmbientEffectCounts ambience;
    private boolean fired;

    SoundObserver(Zone zone, int creature, Body body, AmbientEffectCounts ambience) {
        this.zone = zone;
        this.creature = creature;
        this.body = body;
        this.ambience = ambience;
    }

    @Override
    public void onNotify(MoveEvent unused) {
        if (!fired && zone.contains(body.x(), body.y())) {
            fired = true;
            ambience.wail(creature, body.x(), body.y());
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
