package patternkeep.desktop;

import java.io.PrintWriter;
import java.util.Set;
import patternkeep.usercode.LoadedUserCode;
import patternkeep.usercode.runtime.UserCodeOutput;
import picocli.CommandLine;

/** Loads the user's classes before a subcommand runs, and shows what they print. */
final class UserCodeExecutionStrategy implements CommandLine.IExecutionStrategy {
    /** These compile each exercise's files on their own, so a broken file must not stop them. */
    private static final Set<String> WITHOUT_LOADED_CODE = Set.of("judge", "grade", "hand-in", "exercises");

    private static final int MAX_ERRORS_SHOWN = 20;

    private final TopLevelCliCommand invocation;
    private final PrintWriter out;
    private final PrintWriter err;

    UserCodeExecutionStrategy(TopLevelCliCommand invocation, PrintWriter out, PrintWriter err) {
        this.invocation = invocation;
        this.out = out;
        this.err = err;
    }

    @Override
    public int execute(CommandLine.ParseResult parsed) {
        Integer helpExitCode = CommandLine.executeHelpRequest(parsed);
        if (helpExitCode != null) {
            return helpExitCode;
        }
        // The window loads the code itself, because it goes on after an error.
        String name = parsed.hasSubcommand() ? parsed.subcommand().commandSpec().name() : "";
        if (name.isEmpty() || WITHOUT_LOADED_CODE.contains(name)) {
            return new CommandLine.RunLast().execute(parsed);
        }
        // Only `run` prints plain text. The others print data, which a stray line would spoil.
        UserCodeOutput printed = UserCodeOutput.sendTo(new CappedLinePrinter(name.equals("run") ? out : err));
        try (printed) {
            return loadCode(parsed) ? new CommandLine.RunLast().execute(parsed) : Main.BAD_INPUT;
        }
    }

    private boolean loadCode(CommandLine.ParseResult parsed) {
        try {
            LoadedUserCode code = invocation.codeOptions().load(invocation.home());
            code.errors().stream().limit(MAX_ERRORS_SHOWN).forEach(error -> err.println(error.getMessage()));
            if (code.errors().isEmpty()) {
                code.warningLines().forEach(err::println);
            }
            return code.errors().isEmpty();
        } catch (RuntimeException e) {
            throw new CommandLine.ExecutionException(parsed.commandSpec().commandLine(), "cannot load the code", e);
        }
    }
}
