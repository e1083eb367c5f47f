package patternkeep.school.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import patternkeep.rules.Role;

/** A duel whose hooks do whatever the learner's cards say. */
@Role(pattern = TEMPLATE_METHOD, as = "concrete class")
final class DealtTrial extends Trial {
    private static final Set<String> HOOKS = Set.of("setUp", "carryOn", "reward");
    private static final Map<String, Consumer<Brawl>> DEEDS = Map.of(
            "feast", brawl -> brawl.heal(40),
            "sip", brawl -> brawl.heal(5),
            "shield", brawl -> brawl.shield(25),
            "bomb", brawl -> brawl.bomb(10));

    private final Map<String, Consumer<Brawl>> overrides = new HashMap<>();

    /** A card is a hook and a deed, such as {@code carryOn sip}. */
    void override(String card) {
        String[] words = card.split(" ", 2);
        Consumer<Brawl> deed = words.length == 2 ? DEEDS.get(words[1]) : null;
        if (deed == null || !HOOKS.contains(words[0])) {
            throw new IllegalArgumentException("a card is setUp, carryOn or reward, then feast, sip, shield or bomb");
        }
        if (overrides.put(words[0], deed) != null) {
            throw new IllegalArgumentException("a class can override " + words[0] + " only once");
        }
    }

    @Override
    boolean isWon(Brawl brawl) {
        return brawl.foeIsDead();
    }

    @Override
    void setUp(Brawl brawl) {
        overrides.getOrDefault("setUp", super::setUp).accept(brawl);
    }

    @Override
    void carryOn(Brawl brawl) {
        overrides.getOrDefault("carryOn", super::carryOn).accept(brawl);
    }

    @Override
    void reward(Brawl brawl) {
        overrides.getOrDefault("reward", super::reward).accept(brawl);
    }
}
