import java.util.*;

public class AndNode implements RuleNode {
    private final List<RuleNode> parts;

    public AndNode(RuleNode left, RuleNode right) {
        parts = List.of(left, right);
    }

    @Override
    public boolean interpret(Set<String> facts) {
        for (RuleNode part : parts) {
            if (!part.interpret(facts)) {
                return false;
            }
        }
        return true;
    }
}
