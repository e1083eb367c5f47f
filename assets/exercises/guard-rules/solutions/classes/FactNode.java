import java.util.Set;

public class FactNode implements RuleNode {
    private final String wanted;

    public FactNode(String wanted) {
        this.wanted = wanted;
    }

    @Override
    public boolean interpret(Set<String> facts) {
        return facts.stream().anyMatch(wanted::equals);
    }
}
