package patternkeep.rules.behaviour;

import java.util.Optional;
import java.util.OptionalDouble;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.weapons.FireMode;

/** What happens when a wind-up ends. */
interface Blow {
    void land(Creature self, Battlefield field);

    /** How long it goes on after that, with a call to {@link #follow} each tick. */
    default int followThroughTicks() {
        return 0;
    }

    default void follow(Enemy self, Battlefield field) {}

    default Optional<FireMode> fires() {
        return Optional.empty();
    }

    /** Fires a mode like any weapon's, from the shoulder. */
    static Blow shoot(FireMode mode) {
        return new Shoot(mode, OptionalDouble.empty());
    }

    static Blow shoot(FireMode mode, double tilesAboveFeet) {
        return new Shoot(mode, OptionalDouble.of(tilesAboveFeet));
    }

    static Blow raiseSkeletons(double reachTiles) {
        return (self, field) -> {
            self.announce(Cue.WAIL);
            for (Creature other : field.roster().all()) {
                boolean near = other.body().isNear(self.body().x(), self.body().y(), reachTiles);
                if (other.kind() == Kind.SKELETON
                        && !other.alive()
                        && near
                        && other.body().onGround()) {
                    other.rise();
                }
            }
        };
    }
}
