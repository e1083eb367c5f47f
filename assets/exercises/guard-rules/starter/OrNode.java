import java.util.Set;

public class OrNode implements RuleNode {
    public OrNode(RuleNode left, RuleNode right) {
        // Keep what interpret needs.
    }

    @Override
    public boolean interpret(Set<String> facts) {
        // Decide whether at least one side is true.
        return false;
    }
}
