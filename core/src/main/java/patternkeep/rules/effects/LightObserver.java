package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.physics.Zone;

/** Makes the lights flicker, the first time a character enters its zone. The event pushes the position to it. */
@Role(pattern = OBSERVER, as = "push observer")
public final class LightObserver implements MovementObserver {
    private final Zone zone;
    private boolean fired;

    public LightObserver(Zone zone) {
        this.zone = zone;
    }

    LightObserver() {
        this(Zone.rightOf(10));
    }

    @Override
    public void onNotify(MoveEvent moved) {
        if (!fired && zone.contains(moved.x(), moved.y())) {
            fired = true;
            moved.character().announce(EffectCue.FLICKER);
        }
    }
}
