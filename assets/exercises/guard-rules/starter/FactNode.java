import java.util.Set;

public class FactNode implements RuleNode {
    public FactNode(String name) {
        // Keep what interpret needs.
    }

    @Override
    public boolean interpret(Set<String> facts) {
        // Decide whether the name is among the facts.
        return false;
    }
}
