package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.expressions.ArgumentRange;
import patternkeep.script.expressions.Expression;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.TokenReader;

/** {@code hit NAME N}: sends exactly N damage into the creature's damage chain. */
@Role(pattern = INTERPRETER, as = "statement")
public record HitStatement(ScriptIdentifier name, Expression damage) implements Statement {
    private static final ArgumentRange DAMAGE = ArgumentRange.atLeast(0, "damage");

    public static HitStatement parse(TokenReader tokens) {
        return new HitStatement(tokens.readCreatureName(), ExpressionParser.parse(tokens));
    }

    @Override
    public void execute(ScriptContext context) {
        Creature target = context.creature(name);
        int amount = DAMAGE.evaluateInt(damage, context);
        context.workMeter().chargeShieldScan(target, name.position());
        context.world().combat().hit(target, amount);
    }
}
