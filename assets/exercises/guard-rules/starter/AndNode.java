import java.util.Set;

public class AndNode implements RuleNode {
    public AndNode(RuleNode left, RuleNode right) {
        // Keep what interpret needs.
    }

    @Override
    public boolean interpret(Set<String> facts) {
        // Decide whether both sides are true.
        return false;
    }
}
