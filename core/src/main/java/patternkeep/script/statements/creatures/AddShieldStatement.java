package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.script.expressions.ArgumentRange;
import patternkeep.script.expressions.Expression;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.runtime.CreatureAttachment;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.Identifier;
import patternkeep.script.syntax.ScriptLimits;
import patternkeep.script.syntax.TokenReader;

/** {@code shield NAME N [KIND] [as LABEL]}. */
@Role(pattern = INTERPRETER, as = "statement")
public record AddShieldStatement(Identifier name, Expression strength, ShieldKind kind, Optional<Identifier> label)
        implements Statement {
    private static final ArgumentRange PERCENT = new ArgumentRange("a percentage", 0, 100);
    private static final ArgumentRange POINTS = ArgumentRange.atLeast(1, "a shield's points");

    public static AddShieldStatement parse(TokenReader tokens) {
        Identifier name = tokens.readCreatureName();
        Expression strength = ExpressionParser.parse(tokens);
        tokens.suggest(List.of("as"));
        ShieldKind kind = Arrays.stream(ShieldKind.values())
                .filter(each -> tokens.accept(each.id()))
                .findFirst()
                .orElse(ShieldKind.PERCENT);
        return new AddShieldStatement(name, strength, kind, tokens.readOptionalLabel());
    }

    @Override
    public void execute(ScriptContext context) {
        Creature wearer = context.creature(name);
        ShieldSpec design =
                new ShieldSpec(kind, (kind.isPercentage() ? PERCENT : POINTS).evaluateInt(strength, context));
        if (!wearer.chain().hasRoom()) {
            throw ScriptLimits.exceeded(name.position(), DamageChain.MAX_SHIELDS, "shields on a creature");
        }
        context.quota().requireRoom(wearer.chain().shields().size(), "shields", name.position());
        context.workMeter().chargeShieldScan(wearer, name.position());
        int id = context.names()
                .registerAttachment(
                        CreatureAttachment.Type.SHIELD, design.create(0).label(), wearer, label);
        wearer.chain().wear(design.create(id));
    }
}
