import java.util.Set;

public class NotNode implements RuleNode {
    private final RuleNode inner;

    public NotNode(RuleNode inner) {
        this.inner = inner;
    }

    @Override
    public boolean interpret(Set<String> facts) {
        return inner.interpret(facts) ? false : true;
    }
}
