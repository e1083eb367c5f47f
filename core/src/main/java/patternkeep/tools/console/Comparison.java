package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.tools.text.Place;

/** {@code A == B}, {@code A < B} and the like. */
@Role(pattern = INTERPRETER, as = "nonterminal")
record Comparison(Expression left, Relation relation, Place sign, Expression right) implements Expression {
    @Override
    public Value evaluate(Context context) {
        return new Truth(judge(context).holds());
    }

    @Override
    public Verdict judge(Context context) {
        Value a = left.evaluate(context);
        Value b = right.evaluate(context);
        boolean holds = relation.holds(a, b, sign);
        return new Verdict(holds, () -> a.written() + " " + relation.symbol() + " " + b.written());
    }

    @Override
    public Place place() {
        return left.place();
    }
}
