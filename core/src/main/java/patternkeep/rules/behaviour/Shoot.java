package patternkeep.rules.behaviour;

import java.util.Optional;
import java.util.OptionalDouble;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Muzzle;

/**
 * The attacker fires a mode like any weapon's.
 *
 * @param tilesAboveFeet empty to fire from the shoulder
 */
record Shoot(FireMode mode, OptionalDouble tilesAboveFeet) implements Blow {
    @Override
    public void land(Creature self, Battlefield field) {
        Muzzle muzzle = tilesAboveFeet.isPresent()
                ? field.shots().muzzleOf(self, tilesAboveFeet.getAsDouble())
                : field.shots().muzzleOf(self);
        self.trigger().fire(mode, muzzle);
    }

    @Override
    public Optional<FireMode> fires() {
        return Optional.of(mode);
    }
}
