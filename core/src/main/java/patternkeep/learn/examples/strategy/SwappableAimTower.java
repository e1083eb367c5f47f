package patternkeep.learn.examples.strategy;

import static patternkeep.rules.DesignPattern.STRATEGY;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Its strategy can be replaced while the program runs. */
@Role(pattern = STRATEGY, as = "context")
final class SwappableAimTower {
    private final String name;
    private AimStrategy aim;

    SwappableAimTower(String name, AimStrategy aim) {
        this.name = name;
        this.aim = aim;
    }

    String name() {
        return name;
    }

    void setAim(AimStrategy next) {
        aim = next;
    }

    Creature target(List<Creature> enemies) {
        return aim.choose(enemies);
    }
}
