import java.util.Set;

public class NotNode implements RuleNode {
    public NotNode(RuleNode operand) {
        // Keep what interpret needs.
    }

    @Override
    public boolean interpret(Set<String> facts) {
        // Give the opposite of the operand.
        return false;
    }
}
