package patternkeep.learn.examples.strategy;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static patternkeep.rules.DesignPattern.STRATEGY;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.lesson.DrillContext;

/** Throws a stone at the enemy that a comparator puts first. */
@Role(pattern = STRATEGY, as = "context")
record ComparatorSling(DrillContext drill, List<Creature> enemies) {
    private static final int STONE_DAMAGE = 5;
    private static final int RELOAD_TICKS = 30;

    void throwThreeStones() {
        throwStone("nearest", comparingDouble(enemy -> enemy.body().x()));
        throwStone("weakest", comparingInt(Creature::health));
        throwStone("most valuable", comparingInt(enemy -> -enemy.kind().killPoints()));
    }

    void throwStone(String choice, Comparator<Creature> preference) {
        Creature target = Collections.min(enemies, preference);
        hit(choice, target);
    }

    private void hit(String choice, Creature target) {
        drill.hit(target, STONE_DAMAGE);
        drill.print("The " + choice + " is the " + target.kind().id() + ".");
        drill.tick(RELOAD_TICKS);
    }
}
