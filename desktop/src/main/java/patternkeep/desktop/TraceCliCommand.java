package patternkeep.desktop;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.io.SpellChecker;
import patternkeep.lens.ScriptTracer;
import patternkeep.lens.export.TraceFormat;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.trace.CallTrace;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.HasTextId;
import patternkeep.rules.history.UnsaveableFieldException;
import patternkeep.script.Script;
import patternkeep.script.runtime.ExpectationFailedException;
import patternkeep.usercode.runtime.UserCodeOutput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code patternkeep trace}. */
@Command(name = "trace", description = "Run a console script and print the calls that it caused.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class TraceCliCommand implements Callable<Integer> {
    @ParentCommand
    private TopLevelCliCommand parent;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The script, or - for standard input.")
    private String file;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "text",
            description = "text (the default), json, mermaid or plantuml.")
    private String format;

    @Option(names = "--pattern", paramLabel = "ID", description = "Only the calls of this pattern, such as state.")
    private @Nullable String pattern;

    @Option(names = "--all", description = "Also getters, idle ticks and the interpreter.")
    private boolean all;

    @Override
    public Integer call() {
        TraceFormat chosen = choice("format", TraceFormat.values(), format);
        Optional<DesignPattern> only =
                Optional.ofNullable(pattern).map(id -> choice("pattern", DesignPattern.values(), id));
        String name = TopLevelCliCommand.scriptName(file);
        String text = parent.readScript(file);
        Script script = Script.parse(name, text);

        // The trace may stop early. The whole script decides the exit code, as it does for `run`.
        Optional<RuntimeException> failure = failureOf(script);
        ScriptTracer tracer = new ScriptTracer(LensClassAndSourceReader.ofGame(), name, text);
        CallTrace trace = traceSilently(tracer, only);
        CommandLine terminal = spec.commandLine();
        terminal.getOut().print(chosen.write(trace));
        terminal.getOut().flush();
        trace.cutReason().ifPresent(why -> terminal.getErr().println("patternkeep: " + why));

        if (failure.isPresent()) {
            throw failure.get();
        }
        return Main.OK;
    }

    /** Tracing runs the script again, so a user's class would print each of its lines again. */
    private CallTrace traceSilently(ScriptTracer tracer, Optional<DesignPattern> only) {
        UserCodeOutput dropped = UserCodeOutput.sendTo(line -> {});
        try (dropped) {
            return all ? tracer.traceAllCalls(only) : tracer.traceEvents(only);
        }
    }

    private static Optional<RuntimeException> failureOf(Script script) {
        try {
            script.run(line -> {});
            return Optional.empty();
        } catch (BadInputException | ExpectationFailedException failure) {
            // The traced copy of the game does not check the size of a user's objects, so it could fill the memory.
            if (failure.getCause() instanceof UnsaveableFieldException) {
                throw failure;
            }
            return Optional.of(failure);
        }
    }

    private <E extends HasTextId> E choice(String what, E[] choices, String word) {
        return HasTextId.find(choices, SpellChecker.normalise(word))
                .orElseThrow(() -> new CommandLine.ParameterException(
                        spec.commandLine(), SpellChecker.unknownWordMessage(what, word, HasTextId.ids(choices))));
    }
}
