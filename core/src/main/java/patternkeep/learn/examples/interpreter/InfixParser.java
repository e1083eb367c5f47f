package patternkeep.learn.examples.interpreter;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import patternkeep.rules.Role;

/** Builds a tree from tokens with each operator between its operands. Each method is one rule of the grammar. */
@Role(pattern = INTERPRETER, as = "parser")
final class InfixParser {
    private final Deque<String> tokens;

    InfixParser(List<String> tokens) {
        this.tokens = new ArrayDeque<>(tokens);
    }

    FormulaNode parse() {
        FormulaNode tree = sum();
        if (!tokens.isEmpty()) {
            throw new IllegalArgumentException("expected an operator, but found " + tokens.peek());
        }
        return tree;
    }

    FormulaNode sum() {
        FormulaNode tree = product();
        while (nextIs("+") || nextIs("-")) {
            String operator = take();
            tree = new FormulaOperatorNode(operator, tree, product());
        }
        return tree;
    }

    FormulaNode product() {
        FormulaNode tree = atom();
        while (nextIs("*") || nextIs("/")) {
            String operator = take();
            tree = new FormulaOperatorNode(operator, tree, atom());
        }
        return tree;
    }

    FormulaNode atom() {
        String token = take();
        if (!token.equals("(")) {
            return FormulaNode.leaf(token);
        }
        FormulaNode inner = sum();
        if (!take().equals(")")) {
            throw new IllegalArgumentException("a bracket is not closed");
        }
        return inner;
    }

    private boolean nextIs(String operator) {
        return operator.equals(tokens.peek());
    }

    private String take() {
        if (tokens.isEmpty()) {
            throw new IllegalArgumentException("the formula ends too soon");
        }
        return tokens.pop();
    }
}
