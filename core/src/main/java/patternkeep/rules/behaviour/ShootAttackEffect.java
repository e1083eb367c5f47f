package patternkeep.rules.behaviour;

import java.util.Optional;
import java.util.OptionalDouble;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Muzzle;

/**
 * The attacker fires a mode, as a weapon does.
 *
 * @param tilesAboveFeet empty to fire from the shoulder
 */
record ShootAttackEffect(FireMode mode, OptionalDouble tilesAboveFeet) implements AttackEffect {
    @Override
    public void apply(Creature self, AttackContext context) {
        Muzzle muzzle = tilesAboveFeet.isPresent()
                ? context.shots().muzzleOf(self, tilesAboveFeet.getAsDouble())
                : context.shots().muzzleOf(self);
        self.trigger().fire(mode, muzzle);
    }

    @Override
    public Optional<FireMode> fireMode() {
        return Optional.of(mode);
    }
}
