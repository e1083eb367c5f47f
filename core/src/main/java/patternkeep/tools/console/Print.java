package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;

/** {@code print EXPR}. */
@Role(pattern = INTERPRETER, as = "statement")
record Print(Expression expression) implements Statement {
    @Override
    public void execute(Context context) {
        Value value = expression.evaluate(context);
        context.workload().handleText(value, expression.place());
        context.print(value.shown());
    }
}
