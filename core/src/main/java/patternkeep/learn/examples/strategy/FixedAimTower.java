package patternkeep.learn.examples.strategy;

import static patternkeep.rules.DesignPattern.STRATEGY;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Its strategy is part of its type, and never changes. */
@Role(pattern = STRATEGY, as = "context")
final class FixedAimTower<A extends AimStrategy> {
    private final A aim;

    FixedAimTower(A aim) {
        this.aim = aim;
    }

    Creature target(List<Creature> enemies) {
        return aim.choose(enemies);
    }
}
