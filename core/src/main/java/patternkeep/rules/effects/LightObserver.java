package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Zone;

/** Makes the lights flicker, the first time a creature enters its zone. The position is pushed to it. */
@Role(pattern = OBSERVER, as = "push observer")
final class LightObserver implements OneTimeObserver {
    private final Zone trigger;
    private final int creature;
    private final Ambience ambience;
    private boolean fired;

    LightObserver(Zone trigger, int creature, Ambience ambience) {
        this.trigger = trigger;
        this.creature = creature;
        this.ambience = ambience;
    }

    @Override
    public void onNotify(Moved moved) {
        if (!fired && trigger.contains(moved.x(), moved.y())) {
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
        out.flag(fired);
    }

    @Override
    public void restore(SnapshotReader in) {
        fired = in.flag();
    }
}
