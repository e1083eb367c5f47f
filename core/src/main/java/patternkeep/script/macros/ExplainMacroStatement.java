package patternkeep.script.macros;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.Subscription;
import patternkeep.script.chains.CommandChainEvent;
import patternkeep.script.runtime.ParsedStatement;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;

/** {@code explain MACRO}: runs it while an observer prints each event of its chain. */
@Role(pattern = INTERPRETER, as = "statement")
public record ExplainMacroStatement(ScriptIdentifier name) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        Subscription subscription = context.macroRunner().events().subscribe(event -> printEvent(event, context));
        try {
            new RunMacroStatement(name).execute(context);
        } finally {
            subscription.close();
        }
    }

    private void printEvent(CommandChainEvent<ParsedStatement> event, ScriptContext context) {
        String subject = event.command()
                .map(ParsedStatement::quoted)
                .orElse(event.chain().name());
        String message = switch (event.stage()) {
            case CHAIN_BEGIN -> subject + " begins";
            case COMMAND_BEGIN -> "  " + subject + " begins";
            case COMMAND_END -> "  " + subject + " ends";
            case CHAIN_END -> subject + " ends";
            case CHAIN_BROKEN -> subject + " is broken off: a condition does not hold";
            case CHAIN_THROWN -> subject + " is stopped: a statement failed";
        };
        context.printAll(List.of("    ".repeat(context.macroRunner().depth()) + message), name.position());
    }
}
