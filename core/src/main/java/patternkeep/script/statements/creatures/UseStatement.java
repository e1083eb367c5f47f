package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.registry.Participant;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.Role;
import patternkeep.rules.damage.Damageable;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.script.expressions.Expression;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.operators.InfixOperator;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.TokenReader;

/** {@code use NAME CLASS [ARG ...] [as LABEL]}: makes a participant of any registered class, and gives it to a creature. */
@Role(pattern = INTERPRETER, as = "statement")
public record UseStatement(
        ScriptIdentifier name,
        ScriptIdentifier className,
        ParticipantType<Participant> type,
        List<Expression> arguments,
        Optional<ScriptIdentifier> label)
        implements Statement {
    public static UseStatement parse(TokenReader tokens) {
        ScriptIdentifier name = tokens.readCreatureName();
        List<String> known = ParticipantRegistry.typesOf(Participant.class).stream()
                .filter(type -> !InfixOperator.class.isAssignableFrom(type.javaClass()))
                .map(ParticipantType::className)
                .toList();
        tokens.suggest(known);
        ScriptIdentifier className = tokens.readWord("the name of a class");
        ParticipantType<Participant> type = ParticipantRegistry.find(Participant.class, className.typed())
                .orElseThrow(() -> className.unknownError("class", known));
        List<Expression> arguments = new ArrayList<>();
        while (!tokens.atEnd() && !tokens.peek().is("as")) {
            arguments.add(ExpressionParser.parseArgument(tokens));
        }
        return new UseStatement(name, className, type, List.copyOf(arguments), tokens.readOptionalLabel());
    }

    /** Does what {@code use} does, with an object that is already made. */
    public static void give(Participant participant, ScriptIdentifier creature, ScriptContext context) {
        new ConsoleParticipantAttacher(context, creature, Optional.empty()).give(participant);
    }

    @Override
    public void execute(ScriptContext context) {
        ConsoleParticipantAttacher giver = new ConsoleParticipantAttacher(context, name, label);
        try {
            Damageable health = context.creature(name).chain().wrappedHealth();
            Participant participant =
                    new UseStatementArguments(arguments, context, health).construct(type, className.position());
            // Fails now, and not at the next rewind, if a field holds something that cannot be saved.
            new SnapshotReader(new SnapshotWriter()
                            .writeWrapper(participant, health)
                            .finish())
                    .readWrapper(Participant.class, health);
            giver.give(participant);
        } catch (IllegalArgumentException | IllegalStateException refused) {
            throw new BadInputException(
                    className.position(), "cannot use " + type.className() + ": " + refused.getMessage());
        }
    }
}
