package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.tools.text.Place;

/** {@code not A}. */
@Role(pattern = INTERPRETER, as = "nonterminal")
record Not(Place place, Expression operand) implements Expression {
    @Override
    public Value evaluate(Context context) {
        return new Truth(judge(context).holds());
    }

    @Override
    public Verdict judge(Context context) {
        Verdict inner = operand.judge(context);
        return new Verdict(!inner.holds(), () -> "not (" + inner.evidence().get() + ")");
    }
}
