import java.util.*;

/** Makes a tree from a rule. "not" is applied first, and "or" last. */
public class RuleParser {
    private final Deque<String> words;

    private RuleParser(String text) {
        words = new ArrayDeque<>(List.of(text.split(" ")));
    }

    /** The words must have one space between them. */
    public static RuleNode parse(String text) {
        return new RuleParser(text).readOr();
    }

    private RuleNode readOr() {
        RuleNode left = readAnd();
        return skip("or") ? new OrNode(left, readOr()) : left;
    }

    private RuleNode readAnd() {
        RuleNode left = readNot();
        return skip("and") ? new AndNode(left, readAnd()) : left;
    }

    private RuleNode readNot() {
        if (skip("not")) {
            return new NotNode(readNot());
        }
        return new FactNode(words.remove());
    }

    /** Removes the next word, if it is this word. */
    private boolean skip(String word) {
        boolean found = word.equals(words.peek());
        if (found) {
            words.remove();
        }
        return found;
    }
}
