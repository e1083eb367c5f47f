package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Optional;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.Role;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.TokenReader;

/** {@code behave NAME BEHAVIOUR}: replaces an enemy's behaviour. A patrol is centred where the enemy stands. */
@Role(pattern = INTERPRETER, as = "statement")
public record SetBehaviourStatement(ScriptIdentifier name, ParticipantType<Behaviour> behaviour) implements Statement {
    public static SetBehaviourStatement parse(TokenReader tokens) {
        return new SetBehaviourStatement(
                tokens.readCreatureName(),
                tokens.readType("behaviour", ParticipantRegistry.typesWithoutArguments(Behaviour.class)));
    }

    @Override
    public void execute(ScriptContext context) {
        new ConsoleParticipantAttacher(context, name, Optional.empty()).replaceBrain(behaviour.create());
    }
}
