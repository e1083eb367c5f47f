package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import patternkeep.rules.Named;
import patternkeep.rules.Role;
import patternkeep.tools.text.Place;

/** {@code A and B and C}, or the same with {@code or}. It stops at the first operand that settles the answer. */
@Role(pattern = INTERPRETER, as = "nonterminal")
record Logic(Connective connective, List<Expression> operands) implements Expression {
    enum Connective implements Named {
        AND,
        OR
    }

    @Override
    public Value evaluate(Context context) {
        return new Truth(judge(context).holds());
    }

    @Override
    public Verdict judge(Context context) {
        boolean settling = connective == Connective.OR;
        Verdict verdict = operands.get(0).judge(context);
        for (int next = 1; next < operands.size() && verdict.holds() != settling; next++) {
            verdict = operands.get(next).judge(context);
        }
        return verdict;
    }

    @Override
    public Place place() {
        return operands.get(0).place();
    }
}
