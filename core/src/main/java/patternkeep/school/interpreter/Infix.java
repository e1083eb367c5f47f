package patternkeep.school.interpreter;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import patternkeep.rules.Role;

/** Builds a tree from tokens whose signs stand between their numbers. Each method is one rule of the grammar. */
@Role(pattern = INTERPRETER, as = "parser")
final class Infix {
    private final Deque<String> tokens;

    Infix(List<String> tokens) {
        this.tokens = new ArrayDeque<>(tokens);
    }

    Formula read() {
        Formula tree = sum();
        if (!tokens.isEmpty()) {
            throw new IllegalArgumentException("expected a sign, but found " + tokens.peek());
        }
        return tree;
    }

    Formula sum() {
        Formula tree = product();
        while (nextIs("+") || nextIs("-")) {
            String sign = take();
            tree = new Operation(sign, tree, product());
        }
        return tree;
    }

    Formula product() {
        Formula tree = atom();
        while (nextIs("*") || nextIs("/")) {
            String sign = take();
            tree = new Operation(sign, tree, atom());
        }
        return tree;
    }

    Formula atom() {
        String token = take();
        if (!token.equals("(")) {
            return Formula.leaf(token);
        }
        Formula inner = sum();
        if (!take().equals(")")) {
            throw new IllegalArgumentException("a bracket is not closed");
        }
        return inner;
    }

    private boolean nextIs(String sign) {
        return sign.equals(tokens.peek());
    }

    private String take() {
        if (tokens.isEmpty()) {
            throw new IllegalArgumentException("the formula ends too soon");
        }
        return tokens.pop();
    }
}
