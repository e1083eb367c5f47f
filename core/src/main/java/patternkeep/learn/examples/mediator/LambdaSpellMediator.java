package patternkeep.learn.examples.mediator;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import patternkeep.rules.Subscription;

/** A mediator for one number, whose colleagues are functions. */
final class LambdaSpellMediator {
    private final Map<String, IntUnaryOperator> spells = new LinkedHashMap<>();

    Subscription cast(String name, IntUnaryOperator spell) {
        spells.put(name, spell);
        return () -> spells.remove(name);
    }

    int ask(int base) {
        int value = base;
        for (IntUnaryOperator spell : spells.values()) {
            value = spell.applyAsInt(value);
        }
        return value;
    }
}
