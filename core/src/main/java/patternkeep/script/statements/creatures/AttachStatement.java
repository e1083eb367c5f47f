package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.registry.Participant;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.Role;
import patternkeep.rules.effects.MovementObserver;
import patternkeep.rules.effects.SentryObserver;
import patternkeep.rules.stats.Modifier;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.TokenReader;

/** {@code modify NAME MODIFIER [as LABEL]} and {@code watch NAME OBSERVER [as LABEL]}: give one to a creature. */
@Role(pattern = INTERPRETER, as = "statement")
public record AttachStatement(
        ScriptIdentifier name, ParticipantType<? extends Participant> type, Optional<ScriptIdentifier> label)
        implements Statement {
    public static AttachStatement parseModifier(TokenReader tokens) {
        return parse(tokens, "modifier", ParticipantRegistry.typesWithoutArguments(Modifier.class));
    }

    public static AttachStatement parseObserver(TokenReader tokens) {
        var observers = new ArrayList<>(ParticipantRegistry.typesWithoutArguments(MovementObserver.class));
        // A sentry's observer does nothing without its sentry.
        observers.removeIf(type -> type.javaClass() == SentryObserver.class);
        return parse(tokens, "observer", observers);
    }

    private static <T extends Participant> AttachStatement parse(
            TokenReader tokens, String family, List<ParticipantType<T>> types) {
        return new AttachStatement(
                tokens.readCreatureName(), tokens.readType(family, types), tokens.readOptionalLabel());
    }

    @Override
    public void execute(ScriptContext context) {
        new ConsoleParticipantAttacher(context, name, label).give(type.create());
    }
}
