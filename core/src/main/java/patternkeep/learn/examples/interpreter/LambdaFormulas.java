package patternkeep.learn.examples.interpreter;

import patternkeep.rules.creatures.Creature;

/** A tree whose nodes are functions from a creature to a number. */
final class LambdaFormulas {
    private LambdaFormulas() {}

    interface Node {
        int evaluate(Creature target);
    }

    static Node plus(Node left, Node right) {
        return target -> left.evaluate(target) + right.evaluate(target);
    }

    static Node healthPlusThree() {
        return plus(Creature::health, target -> 3);
    }
}
