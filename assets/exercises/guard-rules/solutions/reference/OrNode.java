import java.util.Set;

public record OrNode(RuleNode left, RuleNode right) implements RuleNode {
    @Override
    public boolean interpret(Set<String> facts) {
        return left.interpret(facts) || right.interpret(facts);
    }
}
