package patternkeep.learn.examples.chain;

import java.util.function.IntUnaryOperator;

/** A chain of two shields, written as functions. */
final class ShieldsAsFunctions {
    private ShieldsAsFunctions() {}

    static int reduce(int damage) {
        IntUnaryOperator chain = shield(50).andThen(shield(30));
        return chain.applyAsInt(damage);
    }

    private static IntUnaryOperator shield(int percent) {
        return damage -> damage - damage * percent / 100;
    }
}
