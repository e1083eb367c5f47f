import java.util.Set;

/** "a or b" means the same as "not (not a and not b)". */
public class OrNode extends NotNode {
    public OrNode(RuleNode left, RuleNode right) {
        super(new AndNode(new NotNode(left), new NotNode(right)));
    }
}
