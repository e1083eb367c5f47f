// Fails: A fact is true if it is in the set
import java.util.Set;

public record FactNode(String name) implements RuleNode {
    @Override
    public boolean interpret(Set<String> facts) {
        return facts.remove(name);
    }
}
