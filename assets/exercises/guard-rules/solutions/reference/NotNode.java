import java.util.Set;

public record NotNode(RuleNode operand) implements RuleNode {
    @Override
    public boolean interpret(Set<String> facts) {
        return !operand.interpret(facts);
    }
}
