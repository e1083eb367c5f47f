package patternkeep.desktop;

import java.util.concurrent.Callable;
import patternkeep.io.PrintableText;
import patternkeep.io.UserFileReader;
import patternkeep.learn.grading.HandInSummary;
import patternkeep.learn.grading.HandInWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code patternkeep hand-in}. */
@Command(name = "hand-in", description = "Pack your exercises and your progress into a zip for your teacher.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class HandInCliCommand implements Callable<Integer> {
    @ParentCommand
    private TopLevelCliCommand parent;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE.zip", description = "The zip to write. Only an earlier hand-in is replaced.")
    private String file = "";

    @Option(names = "--name", paramLabel = "NAME", description = "Your name, as your teacher should see it.")
    private String name = "";

    @Override
    public Integer call() {
        HandInWriter writer =
                new HandInWriter(parent.home(), parent.codeLocations().givenPaths());
        HandInSummary summary = writer.write(UserFileReader.pathOf(file), name);
        CommandLine command = spec.commandLine();
        summary.lines().forEach(line -> command.getOut().println(PrintableText.escape(line)));
        command.getOut().flush();
        summary.warnings().forEach(line -> command.getErr().println("warning: " + PrintableText.escape(line)));
        return Main.OK;
    }
}
