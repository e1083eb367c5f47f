package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Zone;

/** Plays the eerie sound, the first time a creature enters its zone. It pulls the position from the body. */
@Role(pattern = OBSERVER, as = "pull observer")
final class SoundObserver implements OneTimeObserver {
    private final Zone trigger;
    private final int creature;
    private final Body body;
    private final Ambience ambience;
    private boolean fired;

    SoundObserver(Zone trigger, int creature, Body body, Ambience ambience) {
        this.trigger = trigger;
        this.creature = creature;
        this.body = body;
        this.ambience = ambience;
    }

    @Override
    public void onNotify(Moved unused) {
        if (!fired && trigger.contains(body.x(), body.y())) {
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
        out.flag(fired);
    }

    @Override
    public void restore(SnapshotReader in) {
        fired = in.flag();
    }
}
