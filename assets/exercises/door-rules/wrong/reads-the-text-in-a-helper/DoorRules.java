// Fails: parse builds a tree that does not read the text again
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

interface DoorCondition {
    boolean isMet(Set<String> items);
}

record HasItem(String name) implements DoorCondition {
    @Override
    public boolean isMet(Set<String> items) {
        return items.contains(name);
    }
}

record NotMet(DoorCondition part) implements DoorCondition {
    @Override
    public boolean isMet(Set<String> items) {
        return !part.isMet(items);
    }
}

record BothMet(DoorCondition left, DoorCondition right)
        implements DoorCondition {
    @Override
    public boolean isMet(Set<String> items) {
        return left.isMet(items) && right.isMet(items);
    }
}

record EitherMet(DoorCondition left, DoorCondition right)
        implements DoorCondition {
    @Override
    public boolean isMet(Set<String> items) {
        return left.isMet(items) || right.isMet(items);
    }
}

public class DoorRules {
    private final Map<String, DoorCondition> words = new HashMap<>();

    public boolean allows(String rule, Set<String> items) {
        return parse(rule).isMet(items);
    }

    void define(String word, DoorCondition meaning) {
        words.put(word, meaning);
    }

    DoorCondition parse(String rule) {
        return items -> holds(rule, items);
    }

    private boolean holds(String rule, Set<String> items) {
        String[] sides = rule.split(" or ", 2);
        if (sides.length == 2) {
            return holds(sides[0], items) || holds(sides[1], items);
        }
        sides = rule.split(" and ", 2);
        if (sides.length == 2) {
            return holds(sides[0], items) && holds(sides[1], items);
        }
        if (rule.startsWith("not ")) {
            return !holds(rule.substring(4), items);
        }
        return words.containsKey(rule)
                ? words.get(rule).isMet(items)
                : items.contains(rule);
    }
}
