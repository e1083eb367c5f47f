package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.BadInputException;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.expressions.ArgumentRange;
import patternkeep.script.expressions.Expression;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.runtime.CreatureAttachment;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ExpectedWord;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.TokenReader;

/** {@code reorder SHIELD PLACE}: moves a shield in its chain. Place 1 is hit first. */
@Role(pattern = INTERPRETER, as = "statement")
public record ReorderShieldStatement(ScriptIdentifier label, Expression newPlace) implements Statement {
    public static ReorderShieldStatement parse(TokenReader tokens) {
        ScriptIdentifier label = tokens.readName(ExpectedWord.SHIELD, "the label of a shield");
        return new ReorderShieldStatement(label, ExpressionParser.parse(tokens));
    }

    @Override
    public void execute(ScriptContext context) {
        CreatureAttachment shield = context.names().attachment(label);
        if (shield.type() != CreatureAttachment.Type.SHIELD) {
            throw new BadInputException(
                    label.position(), label.quoted() + " is no shield, and only shields can be reordered");
        }
        Creature wearer = context.world().roster().get(shield.bearer());
        int place = new ArgumentRange("the place", 1, wearer.chain().shields().size()).evaluateInt(newPlace, context);
        context.workMeter().chargeShieldScan(wearer, label.position());
        wearer.chain().move(shield.id(), place - 1);
    }
}
