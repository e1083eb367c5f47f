package patternkeep.school.strategy;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static patternkeep.rules.DesignPattern.STRATEGY;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.tools.console.Yard;

/** Throws at the foe that its preference puts first. */
@Role(pattern = STRATEGY, as = "context")
record Sling(Yard yard, List<Creature> foes) {
    private static final int STONE_DAMAGE = 5;
    private static final int RELOAD_TICKS = 30;

    void volley() {
        hurl("nearest", comparingDouble(foe -> foe.body().x()));
        hurl("weakest", comparingInt(Creature::health));
        hurl("richest", comparingInt(foe -> -foe.kind().bounty()));
    }

    void hurl(String choice, Comparator<Creature> preference) {
        Creature target = Collections.min(foes, preference);
        hit(choice, target);
    }

    private void hit(String choice, Creature target) {
        yard.hit(target, STONE_DAMAGE);
        yard.say("The " + choice + " is the " + target.kind().id() + ".");
        yard.tick(RELOAD_TICKS);
    }
}
