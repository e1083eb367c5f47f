package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.physics.Zone;

/** Plays an eerie sound, the first time a character enters its zone. It pulls the position from the character. */
@Role(pattern = OBSERVER, as = "pull observer")
public final class SoundObserver implements MovementObserver {
    private final Zone zone;
    private boolean fired;

    public SoundObserver(Zone zone) {
        this.zone = zone;
    }

    SoundObserver() {
        this(Zone.above(0));
    }

    @Override
    public void onNotify(MoveEvent moved) {
        GameCharacter character = moved.character();
        if (!fired && zone.contains(character.x(), character.y())) {
            fired = true;
            character.announce(EffectCue.EERIE);
        }
    }
}
