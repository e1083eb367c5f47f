import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

public class DoorRules {
    private final Map<String, DoorCondition> words = new TreeMap<>();

    public boolean allows(String rule, Set<String> items) {
        return parse(rule).isMet(items);
    }

    public void define(String word, DoorCondition meaning) {
        words.put(word, meaning);
    }

    public DoorCondition parse(String rule) {
        List<DoorCondition> choices =
                Arrays.stream(rule.split(" or ")).map(this::choice).toList();
        return items -> choices.stream().anyMatch(c -> c.isMet(items));
    }

    private DoorCondition choice(String text) {
        DoorCondition all = items -> true;
        for (String part : text.split(" and ")) {
            all = all.and(part.startsWith("not ")
                    ? word(part.substring(4)).negate()
                    : word(part));
        }
        return all;
    }

    private DoorCondition word(String name) {
        return words.computeIfAbsent(name, n -> items -> items.contains(n));
    }
}
