package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.Subscription;
import patternkeep.tools.chains.ChainEvent;

/** {@code explain MACRO}: runs it while an observer prints each event of its chain. */
@Role(pattern = INTERPRETER, as = "statement")
record Explain(Name name) implements Statement {
    @Override
    public void execute(Context context) {
        Subscription listening = context.macros().events().subscribe(event -> tell(event, context));
        try {
            new Do(name).execute(context);
        } finally {
            listening.close();
        }
    }

    private void tell(ChainEvent<Step> event, Context context) {
        String subject = event.command().map(Step::quoted).orElse(event.chain().name());
        String words = switch (event.stage()) {
            case CHAIN_BEGIN -> subject + " begins";
            case COMMAND_BEGIN -> "  " + subject + " begins";
            case COMMAND_END -> "  " + subject + " ends";
            case CHAIN_END -> subject + " ends";
            case CHAIN_BROKEN -> subject + " is broken off: a condition does not hold";
            case CHAIN_THROWN -> subject + " is stopped: a statement failed";
        };
        context.printAll(List.of("    ".repeat(context.macros().depth()) + words), name.place());
    }
}
