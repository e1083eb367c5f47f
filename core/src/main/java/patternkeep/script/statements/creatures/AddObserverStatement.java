package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import java.util.Optional;
import patternkeep.registry.ParticipantType;
import patternkeep.registry.Registry;
import patternkeep.rules.Role;
import patternkeep.rules.effects.MovementObserver;
import patternkeep.rules.effects.SentryObserver;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.Identifier;
import patternkeep.script.syntax.TokenReader;

/** {@code watch NAME light|sound [as LABEL]}. */
@Role(pattern = INTERPRETER, as = "statement")
public record AddObserverStatement(
        Identifier name, ParticipantType<MovementObserver> observer, Optional<Identifier> label) implements Statement {
    public static AddObserverStatement parse(TokenReader tokens) {
        // A sentry's observer does nothing without its sentry.
        List<ParticipantType<MovementObserver>> observers =
                Registry.typesWithoutArguments(MovementObserver.class).stream()
                        .filter(type -> type.javaClass() != SentryObserver.class)
                        .toList();
        return new AddObserverStatement(
                tokens.readCreatureName(), tokens.readType("observer", observers), tokens.readOptionalLabel());
    }

    @Override
    public void execute(ScriptContext context) {
        new ParticipantGiver(context, name, label).give(observer.create());
    }
}
