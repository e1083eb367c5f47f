import java.util.Set;

/** An expression: a whole rule, or a part of one. */
public interface RuleNode {
    /** Whether it is true when exactly these facts are true. */
    boolean interpret(Set<String> facts);
}
