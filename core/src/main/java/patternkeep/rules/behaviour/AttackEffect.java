package patternkeep.rules.behaviour;

import java.util.Optional;
import java.util.OptionalDouble;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.weapons.FireMode;

/** What an enemy's attack does when its wind-up, the warning pause before it, ends. */
interface AttackEffect {
    void apply(Creature self, AttackContext context);

    /** How long it goes on after that, with a call to {@link #followThrough} each tick. */
    default int followThroughTicks() {
        return 0;
    }

    default void followThrough(Enemy self, AttackContext context) {}

    default Optional<FireMode> fireMode() {
        return Optional.empty();
    }

    /** Fires a mode from the shoulder, as a weapon does. */
    static AttackEffect shoot(FireMode mode) {
        return new ShootAttackEffect(mode, OptionalDouble.empty());
    }

    static AttackEffect shoot(FireMode mode, double tilesAboveFeet) {
        return new ShootAttackEffect(mode, OptionalDouble.of(tilesAboveFeet));
    }

    static AttackEffect raiseSkeletons(double reachTiles) {
        return (self, context) -> {
            self.announce(EffectCue.WAIL);
            for (Creature other : context.roster().all()) {
                boolean near = other.body().isNear(self.body().x(), self.body().y(), reachTiles);
                if (other.kind() == CreatureKind.SKELETON
                        && !other.alive()
                        && near
                        && other.body().onGround()) {
                    other.revive();
                }
            }
        };
    }
}
