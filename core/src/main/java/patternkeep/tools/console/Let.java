package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;

/** {@code let NAME = EXPR}: names the value as it is now, not the expression. */
@Role(pattern = INTERPRETER, as = "statement")
record Let(Name name, Expression expression) implements Statement {
    static Let parse(Line line) {
        Name name = line.newName("a name");
        line.require("=");
        return new Let(name, line.expression());
    }

    @Override
    public void execute(Context context) {
        Value value = expression.evaluate(context);
        context.variables().put(name, value);
    }
}
