package patternkeep.rules.behaviour;

import java.util.Optional;
import java.util.OptionalDouble;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Muzzle;

/** What an enemy's attack does when its wind-up, the warning pause before it, ends. */
interface EnemyAttackAction {
    void apply(Creature self, EnemyAttackContext context);

    /** How long it goes on after that, with a call to {@link #followThrough} each tick. */
    default int followThroughTicks() {
        return 0;
    }

    default void followThrough(Enemy self, EnemyAttackContext context) {}

    default Optional<FireMode> fireMode() {
        return Optional.empty();
    }

    /** Fires a mode from the shoulder, as a weapon does. */
    static EnemyAttackAction shoot(FireMode mode) {
        return new Shoot(mode, OptionalDouble.empty());
    }

    static EnemyAttackAction shoot(FireMode mode, double tilesAboveFeet) {
        return new Shoot(mode, OptionalDouble.of(tilesAboveFeet));
    }

    static EnemyAttackAction raiseSkeletons(double reachTiles) {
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

    /**
     * The attacker fires a mode, as a weapon does.
     *
     * @param tilesAboveFeet empty to fire from the shoulder
     */
    record Shoot(FireMode mode, OptionalDouble tilesAboveFeet) implements EnemyAttackAction {
        @Override
        public void apply(Creature self, EnemyAttackContext context) {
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

    /** The attacker rushes along its aim, and hits the player if it touches the player. */
    record Lunge(int power, double speed, int followThroughTicks) implements EnemyAttackAction {
        @Override
        public void apply(Creature self, EnemyAttackContext context) {
            self.announce(EffectCue.LUNGE);
        }

        @Override
        public void followThrough(Enemy self, EnemyAttackContext context) {
            self.dash(speed);
            context.roster().player().ifPresent(player -> context.combat().ram(self.creature(), power, player));
        }
    }
}
