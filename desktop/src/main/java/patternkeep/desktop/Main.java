package patternkeep.desktop;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.script.runtime.ExpectationFailedException;
import picocli.CommandLine;

/** Runs the command line, and turns any error into one plain message and an exit code. */
public final class Main {
    static final int OK = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    /** A bug in the game itself. */
    static final int BUG = 3;

    private Main() {}

    public static void main(String[] args) {
        // Java 17 writes in the machine's code page unless told otherwise.
        PrintWriter out = new PrintWriter(new BufferedWriter(utf8(FileDescriptor.out)));
        PrintWriter err = new PrintWriter(utf8(FileDescriptor.err), true);
        System.exit(run(args, System.in, out, err));
    }

    private static Writer utf8(FileDescriptor stream) {
        return new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
    }

    static int run(String[] args, InputStream in, PrintWriter out, PrintWriter err) {
        TopLevelCliCommand invocation = new TopLevelCliCommand(List.of(args), in, out, err);
        try {
            ParticipantRegistry.checkOutsideLists();
            return invocation.parseTitleScreenArguments() ? invocation.call() : parseAndRun(invocation, args, out, err);
        } catch (RuntimeException | Error error) {
            out.flush();
            return report(error, invocation, err);
        } finally {
            out.flush();
            invocation.codeOptions().unload();
        }
    }

    private static int parseAndRun(TopLevelCliCommand invocation, String[] args, PrintWriter out, PrintWriter err) {
        return new CommandLine(invocation)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionStrategy(new UserCodeExecutionStrategy(invocation, out, err))
                .setParameterExceptionHandler((error, given) -> reportUsageError(error, err))
                .setExecutionExceptionHandler((error, command, parsed) -> {
                    out.flush();
                    return report(error, invocation, err);
                })
                .execute(args);
    }

    private static int reportUsageError(CommandLine.ParameterException error, PrintWriter err) {
        CommandLine command = error.getCommandLine();
        String message = error.getMessage();
        if (error instanceof CommandLine.UnmatchedArgumentException unmatched) {
            List<String> known = new ArrayList<>(command.getSubcommands().keySet());
            command.getCommandSpec().options().forEach(option -> known.add(option.longestName()));
            String word = unmatched.getUnmatched().get(0);
            message = SpellChecker.unknownWordMessage(word.startsWith("-") ? "option" : "argument", word, known);
        }
        err.println("patternkeep: " + PrintableText.escape(String.valueOf(message)));
        err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int report(Throwable wrapped, TopLevelCliCommand invocation, PrintWriter err) {
        Throwable error = wrapped instanceof CommandLine.ExecutionException && wrapped.getCause() != null
                ? wrapped.getCause()
                : wrapped;
        if (!(error instanceof BadInputException
                || error instanceof ExpectationFailedException
                || error instanceof NoWindowException)) {
            Thread thread = Thread.currentThread();
            invocation.writeCrashReport(thread, error, invocation.crashContext().contextOf(thread));
            return BUG;
        }
        err.println((error instanceof BadInputException bad
                        ? invocation.codeOptions().explain(bad)
                        : error)
                .getMessage());
        if (invocation.debug()) {
            error.printStackTrace(err);
        }
        return error instanceof ExpectationFailedException ? FAILED : BAD_INPUT;
    }

    static void printInternalError(Throwable error, boolean debug, PrintWriter err) {
        err.println("patternkeep: internal error: " + PrintableText.escape(error.toString())
                + (debug ? "" : " (--debug shows where)"));
        if (debug) {
            error.printStackTrace(err);
        }
    }
}
