import java.util.Set;

public record FactNode(String name) implements RuleNode {
    @Override
    public boolean interpret(Set<String> facts) {
        return facts.contains(name);
    }
}
