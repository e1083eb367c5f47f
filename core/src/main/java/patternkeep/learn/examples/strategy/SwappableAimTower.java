package patternkeep.learn.examples.strategy;

import static patternkeep.rules.DesignPattern.STRATEGY;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Its strategy can be replaced while the program runs. */
@Role(pattern = STRATEGY, as = "context")
final class SwappableAimTower {
    private AimStrategy aim;

    SwappableAimTower(AimStrategy aim) {
        this.aim = aim;
    }

    void setAim(AimStrategy next) {
        aim = next;
    }

    Creature target(List<Creature> enemies) {
        return aim.choose(enemies);
    }
}
