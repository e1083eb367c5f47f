package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** {@code hit NAME N}: exactly this much enters the head of the damage chain. */
@Role(pattern = INTERPRETER, as = "statement")
record Hit(Name name, Expression damage) implements Statement {
    private static final Range DAMAGE = Range.from(0, "damage");

    static Hit parse(Line line) {
        return new Hit(line.creature(), line.expression());
    }

    @Override
    public void execute(Context context) {
        Creature target = context.creature(name);
        int amount = DAMAGE.whole(damage, context);
        context.workload().walkShields(target, name.place());
        context.world().combat().hit(target, amount);
    }
}
