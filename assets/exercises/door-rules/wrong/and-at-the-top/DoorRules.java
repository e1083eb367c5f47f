// Fails: Rules give the same answers as before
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
        String[] sides = rule.split(" and ", 2);
        if (sides.length == 2) {
            return new BothMet(parse(sides[0]), parse(sides[1]));
        }
        sides = rule.split(" or ", 2);
        if (sides.length == 2) {
            return new EitherMet(parse(sides[0]), parse(sides[1]));
        }
        if (rule.startsWith("not ")) {
            return new NotMet(parse(rule.substring(4)));
        }
        return words.getOrDefault(rule, new HasItem(rule));
    }
}
