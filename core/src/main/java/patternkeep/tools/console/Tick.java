package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;

/** {@code tick [N]}. */
@Role(pattern = INTERPRETER, as = "statement")
record Tick(Expression count) implements Statement {
    private static final Range TICKS = Range.from(0, "ticks");

    static Tick parse(Line line) {
        line.wish(Wish.VALUE);
        return new Tick(line.atEnd() ? new Literal(line.place(), new Amount(1)) : line.expression());
    }

    @Override
    public void execute(Context context) {
        int ticks = TICKS.whole(count, context);
        context.clock().advance(ticks, context, count.place());
    }
}
