package patternkeep.school.interpreter;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import patternkeep.rules.Role;

/** Builds a tree from tokens whose signs come after their numbers. It needs no brackets, and no ranks of signs. */
@Role(pattern = INTERPRETER, as = "parser")
final class Postfix {
    private final Deque<Formula> trees = new ArrayDeque<>();

    Formula read(List<String> tokens) {
        for (String token : tokens) {
            if (Operation.SIGNS.contains(token)) {
                Formula right = childOf(token);
                Formula left = childOf(token);
                trees.push(new Operation(token, left, right));
            } else {
                trees.push(Formula.leaf(token));
            }
        }
        return onlyTree();
    }

    private Formula childOf(String sign) {
        if (trees.isEmpty()) {
            throw new IllegalArgumentException("the sign " + sign + " needs two trees before it");
        }
        return trees.pop();
    }

    private Formula onlyTree() {
        if (trees.size() != 1) {
            throw new IllegalArgumentException("that makes " + trees.size() + " trees, and you need exactly one");
        }
        return trees.pop();
    }
}
