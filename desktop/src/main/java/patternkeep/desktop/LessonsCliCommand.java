package patternkeep.desktop;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import patternkeep.io.AtomicFileWriter;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.UserFileReader;
import patternkeep.learn.lessons.LessonExporter;
import patternkeep.learn.lessons.LessonLibrary;
import patternkeep.learn.lessons.LessonVerifier;
import patternkeep.learn.lessons.LinkedExerciseFinder;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.parser.InvalidLessonException;
import patternkeep.learn.lessons.pictures.LessonPicture;
import patternkeep.learn.lessons.questions.GuessingFigures;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code patternkeep lessons}. */
@Command(name = "lessons", description = "List the lessons, run them all, or write them as pages to read.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class LessonsCliCommand implements Callable<Integer> {
    private final List<BadInputException> faults = new ArrayList<>();
    private final LessonTracer tracer = new LessonTracer(LensClassAndSourceReader.ofGame());

    @ParentCommand
    private TopLevelCliCommand parent;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ID-OR-FILE", description = "Only these lessons.")
    private List<String> chosen = List.of();

    @Option(names = "--verify", description = "Run every scene, walk, prediction and challenge.")
    private boolean verify;

    @Option(
            names = "--guessing",
            description = "Show how often the longest answer, the shortest, or one position is right.")
    private boolean guessing;

    @Option(names = "--pages", paramLabel = "DIR", description = "Write each lesson there as Markdown.")
    private @Nullable Path pages;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        List<Lesson> lessons = lessons();
        for (Lesson lesson : lessons) {
            out.println(lesson.id() + "  " + (verify ? verdict(lesson) : PrintableText.escape(lesson.title())));
            if (verify || pages != null) {
                out.flush();
                printWarnings(lesson);
            }
            if (guessing) {
                GuessingFigures.of(lesson, tracer).figures().forEach(figure -> out.println("    " + figure.describe()));
            }
            out.flush();
        }
        if (pages != null && faults.isEmpty()) {
            write(LessonExporter.export(lessons, tracer), lessons, pages);
        }
        faults.forEach(fault -> spec.commandLine().getErr().println(fault.getMessage()));
        return faults.isEmpty() ? Main.OK : Main.BAD_INPUT;
    }

    /** Reports the same warnings as {@code --verify}, and for a lesson that cannot open, the same errors. */
    static Lesson findForWindow(String idOrFile, Path home, PrintWriter err) {
        try {
            Lesson lesson = new LessonLibrary().find(idOrFile, home);
            LessonVerifier.warningsOf(lesson).forEach(warning -> err.println(warning.message()));
            return lesson;
        } catch (InvalidLessonException invalid) {
            throw new LessonVerifier(new LessonTracer(LensClassAndSourceReader.ofGame()), LinkedExerciseFinder.in(home))
                    .withErrorsOfOtherPages(invalid);
        }
    }

    private List<Lesson> lessons() {
        LessonLibrary library = new LessonLibrary();
        if (!chosen.isEmpty()) {
            List<Lesson> found = new ArrayList<>();
            for (String name : chosen) {
                try {
                    found.add(library.find(name, parent.home()));
                } catch (BadInputException error) {
                    addUnreadable(error);
                }
            }
            return found;
        }
        List<Lesson> all = new ArrayList<>(library.builtIn());
        all.addAll(library.addedIn(parent.home(), this::addUnreadable));
        return all;
    }

    private void addUnreadable(BadInputException error) {
        if (verify && error instanceof InvalidLessonException invalid) {
            printWarnings(invalid.readablePart());
            faults.add(
                    new LessonVerifier(tracer, LinkedExerciseFinder.in(parent.home())).withErrorsOfOtherPages(invalid));
        } else {
            faults.add(error);
        }
    }

    private void printWarnings(Lesson lesson) {
        LessonVerifier.warningsOf(lesson)
                .forEach(warning -> spec.commandLine().getErr().println(warning.message()));
    }

    private String verdict(Lesson lesson) {
        LessonVerifier.Report report =
                new LessonVerifier(tracer, LinkedExerciseFinder.in(parent.home())).verify(lesson);
        faults.addAll(report.errors());
        GuessingFigures.of(lesson, tracer)
                .warnings()
                .forEach(warning -> spec.commandLine().getErr().println(lesson.id() + ": warning: " + warning));
        if (!report.errors().isEmpty()) {
            return "FAILED on " + count(report.errors().size(), "page");
        }
        String judged = report.challenges() == 0 ? "" : " (the solution wins; doing nothing and a wrong answer lose)";
        return "ok: " + count(report.scenes(), "scene") + ", " + count(report.steps(), "guided step") + ", "
                + count(report.predictions(), "prediction") + ", " + count(report.challenges(), "challenge") + judged;
    }

    private static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    /** Replaces only generated pages, because the folder may be the one that holds the lessons. */
    private static void write(Map<String, String> files, List<Lesson> lessons, Path folder) {
        try {
            for (String name : files.keySet()) {
                Path file = folder.resolve(name);
                if (Files.exists(file) && !LessonExporter.isGeneratedPage(UserFileReader.read(file, 16))) {
                    throw new BadInputException(
                            FilePosition.startOf(file.toString()),
                            "this is not a generated page, so it is not replaced");
                }
            }
            for (Map.Entry<String, String> file : files.entrySet()) {
                AtomicFileWriter.write(
                        folder.resolve(file.getKey()), file.getValue().getBytes(StandardCharsets.UTF_8));
            }
            for (LessonPicture picture : lessons.stream()
                    .flatMap(lesson -> lesson.pictures().stream())
                    .toList()) {
                AtomicFileWriter.write(folder.resolve(picture.exportPath()), picture.bytes());
            }
        } catch (IOException e) {
            throw new BadInputException(FilePosition.startOf(folder.toString()), "cannot write the pages here: " + e);
        }
    }
}
