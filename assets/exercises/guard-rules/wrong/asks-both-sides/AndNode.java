// Fails: The right side is asked only when it is needed
import java.util.Set;

public record AndNode(RuleNode left, RuleNode right) implements RuleNode {
    @Override
    public boolean interpret(Set<String> facts) {
        boolean leftIsTrue = left.interpret(facts);
        boolean rightIsTrue = right.interpret(facts);
        return leftIsTrue && rightIsTrue;
    }
}
