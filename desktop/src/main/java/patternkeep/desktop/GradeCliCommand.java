package patternkeep.desktop;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.io.UserFileReader;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.learn.exercises.process.ChildProcessJudge;
import patternkeep.learn.grading.ClassGrader;
import patternkeep.learn.grading.ClassSubmissions;
import patternkeep.learn.grading.GradeCsvFile;
import patternkeep.learn.grading.GradeCsvFormatter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code patternkeep grade}. */
@Command(name = "grade", description = "Judge the work of a class, and print the results as CSV.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class GradeCliCommand implements Callable<Integer> {
    /** Left alone, the JVM takes more and more memory from the system before it frees the students already graded. */
    private static final int STUDENTS_PER_COLLECTION = 25;

    @ParentCommand
    private TopLevelCliCommand parent;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR-OR-ZIP",
            description = "A folder or a zip for each student, or the download from Moodle or Canvas.")
    private @Nullable String classFolder;

    @Option(
            names = "--exercise",
            arity = "1..*",
            paramLabel = "ID-OR-FOLDER",
            description = "Give every student a row for each of these exercises, and for no others.")
    private List<String> chosen = new ArrayList<>();

    @Option(
            names = "--output",
            paramLabel = "FILE.csv",
            description = "Write a file for Excel, and do not print the rows.")
    private @Nullable String output;

    @Option(names = "--semicolons", description = "Separate cells with semicolons, as Excel expects in some countries.")
    private boolean semicolons;

    @Option(
            names = "--zip-encoding",
            paramLabel = "CHARSET",
            description = "The code page of names in zips that are not Unicode, such as IBM866 or GBK.")
    private @Nullable Charset zipEncoding;

    private int graded;

    @Override
    public Integer call() {
        Path folderOrZip = UserFileReader.pathOf(takeClassFolder());
        Optional<GradeCsvFile> file =
                Optional.ofNullable(output).map(UserFileReader::pathOf).map(GradeCsvFile::new);
        PrintWriter out = spec.commandLine().getOut();
        List<Exercise> exercises = exercises();
        List<Exercise> known = Stream.concat(exercises.stream(), ExerciseLibrary.builtIn().stream())
                .toList();
        try (ClassSubmissions students = ClassSubmissions.open(folderOrZip, known, Optional.ofNullable(zipEncoding))) {
            grade(students, exercises, file.isPresent() ? file.get()::addLine : out::println);
            if (file.isPresent()) {
                file.get().save();
                out.println(PrintableText.escape(
                        "Graded " + graded + (graded == 1 ? " student" : " students") + " into " + output));
            }
        }
        return Main.OK;
    }

    /** In {@code grade --exercise ID DIR}, picocli takes the folder for one more exercise. */
    private String takeClassFolder() {
        if (classFolder != null) {
            return classFolder;
        }
        if (chosen.size() < 2) {
            throw new ParameterException(
                    spec.commandLine(), "give the folder or the zip that holds the students' work");
        }
        return chosen.remove(chosen.size() - 1);
    }

    private List<Exercise> exercises() {
        if (chosen.isEmpty()) {
            PrintWriter err = spec.commandLine().getErr();
            return ExerciseLibrary.all(parent.home(), skipped -> err.println("warning: " + skipped.getMessage()));
        }
        Map<String, Exercise> byId = new LinkedHashMap<>();
        for (String name : chosen) {
            Exercise exercise = ExerciseLibrary.find(name, parent.home());
            Exercise earlier = byId.putIfAbsent(exercise.id(), exercise);
            if (earlier != null
                    && !earlier.files().texts().equals(exercise.files().texts())) {
                throw BadInputException.inFile(
                        name, "another exercise has the id '" + exercise.id() + "'; rename the folder");
            }
        }
        return List.copyOf(byId.values());
    }

    private void grade(ClassSubmissions students, List<Exercise> exercises, Consumer<String> lines) {
        GradeCsvFormatter csv = new GradeCsvFormatter(semicolons ? ';' : ',');
        ClassGrader grader = chosen.isEmpty() ? ClassGrader.forAttempted(exercises) : ClassGrader.forEach(exercises);
        List<ChildProcessJudge> judges = Stream.generate(ChildProcessJudge::new)
                .limit(ClassGrader.usefulJudges(
                        students.size(), Runtime.getRuntime().availableProcessors()))
                .toList();
        PrintWriter err = spec.commandLine().getErr();
        boolean showsProgress = showsProgress();
        lines.accept(csv.header());
        try {
            grader.grade(students, judges, rows -> {
                rows.forEach(row -> lines.accept(csv.line(row)));
                spec.commandLine().getOut().flush();
                graded++;
                if (graded % STUDENTS_PER_COLLECTION == 0) {
                    System.gc();
                }
                if (showsProgress) {
                    err.print("\rGraded " + graded + " of " + students.size() + (graded < students.size() ? "" : "\n"));
                    err.flush();
                }
            });
        } finally {
            judges.forEach(ChildProcessJudge::close);
        }
    }

    /** Progress is for a person at a terminal. If the rows go to that terminal, they are the progress. */
    private boolean showsProgress() {
        if (hasTerminal()) {
            return output != null;
        }
        try {
            // Java has no console once the output is redirected, but Linux still says where the errors go.
            return Path.of("/proc/self/fd/2").toRealPath().startsWith("/dev/pts");
        } catch (IOException notLinux) {
            return false;
        }
    }

    @SuppressWarnings("SystemConsoleNull") // The method asks the console itself, where it can.
    private static boolean hasTerminal() {
        Console console = System.console();
        try {
            // Java 22 to 24 give a console even without a terminal.
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
