package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.physics.Body;

/** {@code move NAME DX DY}. */
@Role(pattern = INTERPRETER, as = "statement")
record Move(Name name, Expression across, Expression up) implements Statement {
    private static final Range X = Range.coordinate("x after the move");
    private static final Range Y = Range.coordinate("y after the move");

    /** DX is a term and not a sum, or {@code 2 -3} would be one argument. */
    static Move parse(Line line) {
        return new Move(line.creature(), new ExpressionParser(line).term(), line.expression());
    }

    @Override
    public void execute(Context context) {
        Creature creature = context.creature(name);
        double dx = across.number(context);
        double dy = up.number(context);
        X.require(creature.body().x() + dx, across.place());
        Y.require(creature.body().y() + dy, up.place());
        Body body = creature.body();
        Body moved = new Body(body.halfWidth() * 2, body.height(), body.x() + dx, body.y() + dy);
        Footroom.require(context.world(), moved, across.place());
        context.workload().walkObservers(creature, name.place());
        creature.shift(dx, dy);
    }
}
