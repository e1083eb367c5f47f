package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.tools.text.Place;

/** {@code A + B - C} or {@code A * B / C}. A run of steps is a list, so a long sum does not make a deep tree. */
@Role(pattern = INTERPRETER, as = "nonterminal")
record Arithmetic(Expression first, List<Step> steps) implements Expression {
    record Step(Operator operator, Place sign, Expression operand) {}

    @Override
    public Value evaluate(Context context) {
        Value result = first.evaluate(context);
        for (Step step : steps) {
            Value operand = step.operand().evaluate(context);
            result = step.operator().apply(result, operand, step.sign());
            context.workload().handleText(result, step.sign());
        }
        return result;
    }

    @Override
    public Place place() {
        return first.place();
    }
}
