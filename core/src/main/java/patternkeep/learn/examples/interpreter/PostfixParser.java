package patternkeep.learn.examples.interpreter;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import patternkeep.rules.Role;

/** Builds a tree from tokens with each operator after its operands. It needs no brackets and no precedence. */
@Role(pattern = INTERPRETER, as = "parser")
final class PostfixParser {
    private final Deque<FormulaNode> trees = new ArrayDeque<>();

    FormulaNode parse(List<String> tokens) {
        for (String token : tokens) {
            if (FormulaOperatorNode.OPERATORS.contains(token)) {
                FormulaNode right = childOf(token);
                FormulaNode left = childOf(token);
                trees.push(new FormulaOperatorNode(token, left, right));
            } else {
                trees.push(FormulaNode.leaf(token));
            }
        }
        return onlyTree();
    }

    private FormulaNode childOf(String operator) {
        if (trees.isEmpty()) {
            throw new IllegalArgumentException("the operator " + operator + " needs two trees before it");
        }
        return trees.pop();
    }

    private FormulaNode onlyTree() {
        if (trees.size() != 1) {
            throw new IllegalArgumentException("this makes " + trees.size() + " trees, but you need exactly one");
        }
        return trees.pop();
    }
}
