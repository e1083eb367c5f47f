package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Optional;
import patternkeep.registry.ParticipantType;
import patternkeep.registry.Registry;
import patternkeep.rules.Role;
import patternkeep.rules.stats.Modifier;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.Identifier;
import patternkeep.script.syntax.TokenReader;

/** {@code modify NAME MODIFIER [as LABEL]}. */
@Role(pattern = INTERPRETER, as = "statement")
public record AddModifierStatement(Identifier name, ParticipantType<Modifier> modifier, Optional<Identifier> label)
        implements Statement {
    public static AddModifierStatement parse(TokenReader tokens) {
        return new AddModifierStatement(
                tokens.readCreatureName(),
                tokens.readType("modifier", Registry.typesWithoutArguments(Modifier.class)),
                tokens.readOptionalLabel());
    }

    @Override
    public void execute(ScriptContext context) {
        new ParticipantGiver(context, name, label).give(modifier.create());
    }
}
