// Fails: parse builds a tree that does not read the text again
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

interface DoorCondition {
    boolean isMet(Set<String> items);
}

/**
 * A rule has words with single spaces, and no brackets.
 * "not" is applied first, then "and", then "or".
 * A word has at most one "not" before it.
 */
public class DoorRules {
    private final Map<String, DoorCondition> words = new HashMap<>();

    void define(String word, DoorCondition meaning) {
        words.put(word, meaning);
    }

    DoorCondition parse(String rule) {
        return items -> allows(rule, items);
    }

    private boolean test(String word, Set<String> items) {
        DoorCondition meaning = words.get(word);
        return meaning == null ? items.contains(word) : meaning.isMet(items);
    }

    public boolean allows(String rule, Set<String> items) {
        boolean any = false;
        for (String choice : rule.split(" or ")) {
            boolean all = true;
            for (String part : choice.split(" and ")) {
                boolean met;
                if (part.startsWith("not ")) {
                    met = !test(part.substring(4), items);
                } else {
                    met = test(part, items);
                }
                all = all && met;
            }
            any = any || all;
        }
        return any;
    }
}
