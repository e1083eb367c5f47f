package patternkeep.learn.examples.strategy;

import static patternkeep.rules.DesignPattern.STRATEGY;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Chooses the enemy that has the least health. */
@Role(pattern = STRATEGY, as = "concrete strategy")
final class WeakestAim implements AimStrategy {
    @Override
    public Creature choose(List<Creature> enemies) {
        return Collections.min(enemies, Comparator.comparingInt(Creature::health));
    }
}
