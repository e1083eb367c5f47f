// Fails: A deep tree works again with other facts
import java.util.Set;

public record NotNode(RuleNode operand) implements RuleNode {
    @Override
    public boolean interpret(Set<String> facts) {
        return operand instanceof FactNode fact && !facts.contains(fact.name());
    }
}
