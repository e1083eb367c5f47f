package patternkeep.script.runtime;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.rules.effects.Subject;
import patternkeep.script.chains.CommandChainEvent;
import patternkeep.script.chains.CommandExecutor;
import patternkeep.script.chains.FailureHandlingExecutor;
import patternkeep.script.chains.FailureTraceExecutor;
import patternkeep.script.chains.GuardedCommandSequence;
import patternkeep.script.chains.SequentialExecutor;
import patternkeep.script.chains.TransactionExecutor;
import patternkeep.script.syntax.ScriptLimits;
import patternkeep.usercode.runtime.UserCodeException;

/** Runs macros, by wrapping the executors of {@code patternkeep.script.chains} around one another. */
@Role(pattern = COMMAND, as = "client")
public final class MacroRunner {
    private static final int MAX_CALLERS_SHOWN = 3;

    private final ScriptWorkMeter workMeter;
    private final Subject<CommandChainEvent<ParsedStatement>> events = new Subject<>();
    private final FailureTraceExecutor<ParsedStatement, ScriptContext> tracking;
    private final CommandExecutor<GuardedCommandSequence<ParsedStatement>, ScriptContext> sequence;

    MacroRunner(ScriptWorkMeter workMeter) {
        this.workMeter = workMeter;
        tracking = new FailureTraceExecutor<>(
                ParsedStatement::execute, (parsed, context) -> workMeter.chargeMacroLine(parsed));
        sequence = new SequentialExecutor<>(tracking, events);
    }

    public void run(GuardedCommandSequence<ParsedStatement> chain, ScriptContext context, FilePosition position) {
        if (depth() >= ScriptLimits.MAX_MACRO_DEPTH) {
            throw workMeter.exhaust(position, ScriptLimits.MAX_MACRO_DEPTH, "macros within macros");
        }
        CommandExecutor<GuardedCommandSequence<ParsedStatement>, ScriptContext> executor = sequence;
        // Without a handler, a failure ends the script or reaches an outer transaction. No snapshot is needed.
        if (chain.handler().isPresent()) {
            executor = new TransactionExecutor<>(executor, shared -> ConsoleUndoSnapshot.savepoint(shared, position));
            executor = new FailureHandlingExecutor<>(
                    executor, tracking, failure -> acceptFailure(failure, context, position));
        }
        executor.execute(chain, context);
    }

    /** Decides whether a handler may run. It may not after a limit was reached, because it would do more work. */
    private boolean acceptFailure(RuntimeException failure, ScriptContext context, FilePosition position) {
        boolean causedByScript = failure instanceof BadInputException || failure instanceof ExpectationFailedException;
        if (workMeter.isExhausted() || !causedByScript) {
            return false;
        }
        tracking.clearFailureTrace();
        int names = context.world().roster().all().size()
                + context.names().size()
                + context.variables().size()
                + context.macroLibrary().size();
        workMeter.chargeHandledFailure(context.world(), names, position);
        return true;
    }

    /** Returns the failure, with the macros in which it happened added to its message. */
    public RuntimeException withMacroTrace(RuntimeException failure) {
        List<ParsedStatement> trace = tracking.failureTrace();
        // The error of a user's class is at a line of Java, which the macro's lines do not help to find.
        if (trace.isEmpty() || failure instanceof UserCodeException) {
            return failure;
        }
        String callers = trace.stream()
                .limit(MAX_CALLERS_SHOWN)
                .map(parsed -> "macro '" + parsed.macroName() + "', line "
                        + parsed.position().line())
                .collect(Collectors.joining(", from "));
        String more = trace.size() > MAX_CALLERS_SHOWN ? ", and " + (trace.size() - MAX_CALLERS_SHOWN) + " more" : "";
        String suffix = " (in " + callers + more + ")";
        if (failure instanceof BadInputException error) {
            return new BadInputException(error.position(), error.reason() + suffix);
        }
        if (failure instanceof ExpectationFailedException error) {
            return new ExpectationFailedException(error.position(), error.reason() + suffix);
        }
        return failure;
    }

    /** Returns the macro line at which the last statement failed, and clears it. */
    public Optional<ParsedStatement> takeFailedStatement() {
        Optional<ParsedStatement> innermost = tracking.failureTrace().stream().findFirst();
        tracking.clearFailureTrace();
        return innermost;
    }

    public int depth() {
        return tracking.depth();
    }

    public Subject<CommandChainEvent<ParsedStatement>> events() {
        return events;
    }
}
