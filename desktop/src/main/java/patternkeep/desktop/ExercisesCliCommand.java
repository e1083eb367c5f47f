package patternkeep.desktop;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patternkeep.fonts.FontFinder;
import patternkeep.fonts.MissingGlyphCheck;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.io.UserFileReader;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.learn.exercises.ExerciseVerifier;
import patternkeep.learn.exercises.Judge;
import patternkeep.learn.exercises.ide.MavenProjectWriter;
import patternkeep.learn.exercises.process.ChildProcessJudge;
import patternkeep.learn.exercises.report.ExerciseMarkdownWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code patternkeep exercises}. */
@Command(name = "exercises", description = "List the exercises, show one, write a project for an IDE, or verify them.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ExercisesCliCommand implements Callable<Integer> {
    private boolean hasFault;

    @ParentCommand
    private TopLevelCliCommand parent;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ID-OR-FOLDER", description = "Only these exercises.")
    private List<String> chosen = List.of();

    @Option(names = "--verify", description = "Prove that the solutions pass, and the starter and wrong ones fail.")
    private boolean verify;

    @Option(names = "--init", paramLabel = "DIR", description = "Write a Maven project there. No file is replaced.")
    private @Nullable String projectFolder;

    @Option(names = "--show", paramLabel = "ID-OR-FOLDER", description = "Print an exercise's task and starter.")
    private @Nullable String shown;

    @Option(names = "--hints", description = "With --show, also print the hints.")
    private boolean hints;

    @Override
    public Integer call() {
        checkOptions();
        if (shown != null) {
            show(ExerciseLibrary.find(shown, parent.home()));
        } else if (projectFolder != null) {
            writeProject(UserFileReader.pathOf(projectFolder));
        } else if (verify) {
            try (ChildProcessJudge judge = new ChildProcessJudge()) {
                exercises().forEach(exercise -> verify(exercise, judge));
            }
        } else {
            exercises().forEach(one -> println(one.id() + "  " + one.pattern().id() + "  " + one.title()));
        }
        return hasFault ? Main.BAD_INPUT : Main.OK;
    }

    private void checkOptions() {
        if (Stream.of(verify, projectFolder != null, shown != null)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new ParameterException(spec.commandLine(), "give only one of --verify, --init and --show");
        }
        if (hints && shown == null) {
            throw new ParameterException(spec.commandLine(), "--hints works only with --show");
        }
        if (shown != null && !chosen.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "--show takes one exercise");
        }
    }

    /** An exercise that cannot be read is reported, and the others are still used. */
    private List<Exercise> exercises() {
        if (chosen.isEmpty()) {
            return ExerciseLibrary.all(parent.home(), error -> reportFault(error.getMessage()));
        }
        List<Exercise> found = new ArrayList<>();
        for (String name : chosen) {
            try {
                found.add(ExerciseLibrary.find(name, parent.home()));
            } catch (BadInputException error) {
                reportFault(error.getMessage());
            }
        }
        return found;
    }

    /** A mistake in an id writes nothing, because a second run could not replace the project's list of exercises. */
    private void writeProject(Path folder) {
        List<Exercise> exercises = exercises();
        if (chosen.isEmpty() || !hasFault) {
            new MavenProjectWriter(folder).write(exercises).forEach(this::println);
        }
    }

    private void show(Exercise exercise) {
        PrintWriter out = spec.commandLine().getOut();
        String text = ExerciseMarkdownWriter.task(exercise) + "\n\n" + ExerciseMarkdownWriter.code(exercise);
        (hints ? text + "\n\n" + ExerciseMarkdownWriter.hints(exercise) : text)
                .lines()
                .forEach(out::println);
    }

    private void verify(Exercise exercise, Judge judge) {
        List<String> faults;
        try {
            faults = ExerciseVerifier.verify(exercise, judge);
        } catch (BadInputException error) {
            faults = List.of(error.getMessage());
        }
        if (faults.isEmpty()) {
            println(exercise.id() + "  ok: " + count(exercise.checkNames(), "check") + "; "
                    + count(exercise.solutions(), "solution") + " pass; the starter and "
                    + count(exercise.wrongSolutions(), "wrong solution") + " fail");
        } else {
            println(exercise.id() + "  FAILED: " + count(faults, "fault"));
            faults.forEach(this::reportFault);
        }
        MissingGlyphCheck glyphs = new MissingGlyphCheck(FontFinder.ofSystem());
        exercise.files()
                .texts()
                .forEach((path, text) -> glyphs.inFile(exercise.files().folder() + "/" + path, text)
                        .forEach(warning -> spec.commandLine().getErr().println(warning.message())));
    }

    private static String count(List<?> things, String name) {
        return things.size() + " " + name + (things.size() == 1 ? "" : "s");
    }

    private void println(String line) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(PrintableText.escape(line));
        out.flush();
    }

    private void reportFault(String message) {
        hasFault = true;
        message.lines().map(PrintableText::escape).forEach(spec.commandLine().getErr()::println);
    }
}
