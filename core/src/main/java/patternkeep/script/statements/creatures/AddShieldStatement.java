package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import java.util.Optional;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.Role;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.script.expressions.ArgumentRange;
import patternkeep.script.expressions.Expression;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.TokenReader;

/** {@code shield NAME N [KIND] [as LABEL]}. */
@Role(pattern = INTERPRETER, as = "statement")
public record AddShieldStatement(
        ScriptIdentifier name, Expression strength, ParticipantType<Shield> kind, Optional<ScriptIdentifier> label)
        implements Statement {
    private static final ArgumentRange PERCENT = new ArgumentRange("a percentage", 0, 100);
    private static final ArgumentRange POINTS = ArgumentRange.atLeast(1, "a shield's points");

    /** The shields whose constructor takes the N. */
    public static List<ParticipantType<Shield>> kinds() {
        return ShieldSpec.types().stream().filter(ShieldSpec::hasStrength).toList();
    }

    public static AddShieldStatement parse(TokenReader tokens) {
        ScriptIdentifier name = tokens.readCreatureName();
        Expression strength = ExpressionParser.parse(tokens);
        tokens.suggest(List.of("as"));
        ParticipantType<Shield> kind = kinds().stream()
                .filter(each -> tokens.accept(each.id()))
                .findFirst()
                .orElse(ParticipantRegistry.typeOf(PercentShield.class));
        return new AddShieldStatement(name, strength, kind, tokens.readOptionalLabel());
    }

    @Override
    public void execute(ScriptContext context) {
        ConsoleParticipantAttacher giver = new ConsoleParticipantAttacher(context, name, label);
        ArgumentRange range = ShieldSpec.isPercentage(kind) ? PERCENT : POINTS;
        giver.give(kind.create(range.evaluateInt(strength, context)));
    }
}
