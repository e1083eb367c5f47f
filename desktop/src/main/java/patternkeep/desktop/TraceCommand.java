package patternkeep.desktop;

import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.Named;
import patternkeep.tools.console.Script;
import patternkeep.tools.lens.ScriptTracer;
import patternkeep.tools.lens.export.Format;
import patternkeep.tools.lens.probe.Code;
import patternkeep.tools.lens.trace.Trace;
import patternkeep.tools.text.Spelling;
import patternkeep.tools.text.UserFile;
import patternkeep.tools.text.UserText;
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
final class TraceCommand implements Callable<Integer> {
    @ParentCommand
    private Invocation parent;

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

    @Option(names = "--pattern", paramLabel = "ID", description = "Only what involves this pattern, such as state.")
    private @Nullable String pattern;

    @Option(names = "--all", description = "Also getters, idle ticks and the interpreter.")
    private boolean all;

    @Override
    public Integer call() {
        Format chosen = choice("format", Format.values(), format);
        Optional<DesignPattern> only =
                Optional.ofNullable(pattern).map(id -> choice("pattern", DesignPattern.values(), id));
        String name = file.equals("-") ? "<stdin>" : file;
        String text = UserText.decode(name, read(name, parent.in()));
        Script script = Script.parse(name, text);

        ScriptTracer tracer = new ScriptTracer(Code.ofGame(), name, text);
        Trace trace = all ? tracer.everything(only) : tracer.happenings(only);
        CommandLine terminal = spec.commandLine();
        terminal.getOut().print(chosen.write(trace));
        terminal.getOut().flush();
        trace.cut().ifPresent(why -> terminal.getErr().println("patternkeep: " + why));

        // The trace may have stopped early. The whole script decides the exit code, as it does for `run`.
        script.run(line -> {});
        return Main.OK;
    }

    private byte[] read(String name, InputStream in) {
        return file.equals("-")
                ? UserFile.read(name, in, Script.LIMIT_MEBIBYTES)
                : UserFile.read(UserFile.pathOf(file), Script.LIMIT_MEBIBYTES);
    }

    private <E extends Named> E choice(String what, E[] choices, String word) {
        return Named.find(choices, Spelling.fold(word))
                .orElseThrow(() -> new CommandLine.ParameterException(
                        spec.commandLine(), Spelling.unknown(what, word, Named.ids(choices))));
    }
}
