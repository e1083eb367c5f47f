package patternkeep.learn.examples.strategy;

import static patternkeep.rules.DesignPattern.STRATEGY;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** One way to choose the target of a tower. */
@Role(pattern = STRATEGY, as = "strategy")
interface AimStrategy {
    Creature choose(List<Creature> enemies);
}
