package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.Ticks;
import patternkeep.rules.creatures.Creature;

/** {@code powerplay NAME SECONDS}, to the nearest tick. */
@Role(pattern = INTERPRETER, as = "statement")
record StartPowerPlay(Name name, Expression seconds) implements Statement {
    private static final Range SECONDS = new Range("seconds", 0, Integer.MAX_VALUE / Ticks.PER_SECOND);

    static StartPowerPlay parse(Line line) {
        return new StartPowerPlay(line.creature(), line.expression());
    }

    @Override
    public void execute(Context context) {
        Creature creature = context.creature(name);
        int ticks = (int) Math.round(SECONDS.real(seconds, context) * Ticks.PER_SECOND);
        context.workload().walkShields(creature, name.place());
        creature.chain().startPowerPlay(ticks);
    }
}
