import java.util.Set;

/**
 * A rule has words with single spaces, and no brackets.
 * "not" is applied first, then "and", then "or".
 * A word has at most one "not" before it.
 */
public class DoorRules {
    public boolean allows(String rule, Set<String> items) {
        boolean any = false;
        for (String choice : rule.split(" or ")) {
            boolean all = true;
            for (String part : choice.split(" and ")) {
                boolean met;
                if (part.startsWith("not ")) {
                    met = !items.contains(part.substring(4));
                } else {
                    met = items.contains(part);
                }
                all = all && met;
            }
            any = any || all;
        }
        return any;
    }
}
