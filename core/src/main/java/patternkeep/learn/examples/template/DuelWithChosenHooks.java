package patternkeep.learn.examples.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import patternkeep.rules.Role;

/** A duel whose hooks run the effects that the learner's cards choose. */
@Role(pattern = TEMPLATE_METHOD, as = "concrete class")
final class DuelWithChosenHooks extends TemplateMethodLevel {
    private static final Set<String> HOOKS = Set.of("setUp", "carryOn", "reward");
    private static final Map<String, Consumer<RoundBasedFight>> EFFECTS = Map.of(
            "feast", fight -> fight.heal(40),
            "sip", fight -> fight.heal(5),
            "shield", fight -> fight.shield(25),
            "bomb", fight -> fight.bomb(10));

    private final Map<String, Consumer<RoundBasedFight>> overrides = new HashMap<>();

    /** A card is a hook and an effect, such as {@code carryOn sip}. */
    void override(String card) {
        String[] words = card.split(" ", 2);
        Consumer<RoundBasedFight> effect = words.length == 2 ? EFFECTS.get(words[1]) : null;
        if (effect == null || !HOOKS.contains(words[0])) {
            throw new IllegalArgumentException("a card is setUp, carryOn or reward, then feast, sip, shield or bomb");
        }
        if (overrides.put(words[0], effect) != null) {
            throw new IllegalArgumentException("a class can override " + words[0] + " only once");
        }
    }

    @Override
    boolean isWon(RoundBasedFight fight) {
        return fight.enemyIsDead();
    }

    @Override
    void setUp(RoundBasedFight fight) {
        overrides.getOrDefault("setUp", super::setUp).accept(fight);
    }

    @Override
    void carryOn(RoundBasedFight fight) {
        overrides.getOrDefault("carryOn", super::carryOn).accept(fight);
    }

    @Override
    void reward(RoundBasedFight fight) {
        overrides.getOrDefault("reward", super::reward).accept(fight);
    }
}
