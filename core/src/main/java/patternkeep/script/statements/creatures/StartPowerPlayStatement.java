package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.TickRate;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.expressions.ArgumentRange;
import patternkeep.script.expressions.Expression;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.TokenReader;

/** {@code powerplay NAME SECONDS}: starts a power play. Its length is rounded to the nearest tick. */
@Role(pattern = INTERPRETER, as = "statement")
public record StartPowerPlayStatement(ScriptIdentifier name, Expression seconds) implements Statement {
    private static final ArgumentRange SECONDS =
            new ArgumentRange("seconds", 0, Integer.MAX_VALUE / TickRate.PER_SECOND);

    public static StartPowerPlayStatement parse(TokenReader tokens) {
        return new StartPowerPlayStatement(tokens.readCreatureName(), ExpressionParser.parse(tokens));
    }

    @Override
    public void execute(ScriptContext context) {
        Creature creature = context.creature(name);
        int ticks = (int) Math.round(SECONDS.evaluateDouble(seconds, context) * TickRate.PER_SECOND);
        context.workMeter().chargeShieldScan(creature, name.position());
        creature.chain().startPowerPlay(ticks);
    }
}
