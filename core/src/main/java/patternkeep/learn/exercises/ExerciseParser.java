package patternkeep.learn.exercises;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.learn.exercises.Exercise.Solution;
import patternkeep.rules.DesignPattern;
import patternkeep.script.lesson.ScriptSourceLines;
import patternkeep.script.lesson.ScriptSourceLines.Row;
import patternkeep.usercode.JavaSourceOutline;
import patternkeep.usercode.SourceFile;

/** Reads an {@link Exercise} from the files of its folder. */
public final class ExerciseParser {
    private static final List<String> FOLDERS = List.of("starter", "given", "checks", "solutions", "wrong");

    private final ExerciseFiles files;
    private final ExerciseSettings settings;
    private final ExerciseSections sections;
    private final FilePosition endOfSettings;

    private ExerciseParser(ExerciseFiles files) {
        this.files = files;
        SourceFile page = required(ExerciseFiles.PAGE).get(0);
        settings = new ExerciseSettings(page.name(), rowsOf(page));
        sections = new ExerciseSections(
                page.text().lines().skip(settings.lastLine()).toList());
        endOfSettings = new FilePosition(page.name(), settings.lastLine(), 1);
    }

    /** A mistake is a {@link BadInputException} with its file, line and cause. */
    public static Exercise parse(ExerciseFiles files) {
        return new ExerciseParser(files).exercise();
    }

    private Exercise exercise() {
        files.texts().keySet().forEach(this::checkPlace);
        required("solutions/reference/");
        List<Solution> solutions = files.foldersIn("solutions").stream()
                .sorted(Comparator.comparing(name -> !name.equalsIgnoreCase("reference")))
                .map(name -> new Solution(name, files.startingWith("solutions/" + name + "/")))
                .toList();
        List<SourceFile> starter = required("starter/");
        return new Exercise(
                files,
                files.id(),
                settings.text("title").text(),
                settings.choice("pattern", DesignPattern.values()),
                settings.choice("kind", ExerciseKind.values()),
                settings.number("order", 1),
                settings.number("minutes", 10),
                classesIn(starter),
                statement(),
                sections.hints(),
                sections.remarks(),
                scene(),
                starter,
                files.startingWith("given/"),
                required("checks/"),
                solutions,
                files.foldersIn("wrong").stream()
                        .map(name -> wrongSolution(name, solutions.get(0)))
                        .toList());
    }

    /** A file in the wrong place would be ignored. A folder that is no typo, such as one of drafts, may stay. */
    private void checkPlace(String path) {
        String[] parts = path.split("/", -1);
        String folder = SpellChecker.normalise(parts[0]);
        String file = files.folder() + "/" + path;
        if (parts.length == 2 && (folder.equals("solutions") || folder.equals("wrong"))) {
            String name = folder.equals("wrong") ? "NAME" : "reference";
            throw BadInputException.inFile(
                    file, "each solution needs a folder of its own, such as " + folder + "/" + name + "/" + parts[1]);
        }
        if (parts.length > 1
                && !FOLDERS.contains(folder)
                && SpellChecker.nearestWord(folder, FOLDERS).isPresent()) {
            throw BadInputException.inFile(file, SpellChecker.unknownWordMessage("folder", parts[0], FOLDERS));
        }
    }

    /** Spelled as the starter declares them, whatever their letter case in the setting. */
    private List<String> classesIn(List<SourceFile> starter) {
        List<String> declared = typesIn(starter);
        return settings.names("classes").stream()
                .map(name -> name.replaceFirst("(?i)\\.java$", "").replaceFirst(".*\\.", ""))
                .map(name -> declared.contains(name) ? name : declaredSpelling(name, declared))
                .distinct()
                .toList();
    }

    private String declaredSpelling(String name, List<String> declared) {
        return declared.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> settings.text("classes")
                        .error("the starter must declare each of these: "
                                + SpellChecker.unknownWordMessage("class", name, declared)));
    }

    private String statement() {
        if (sections.statement().isEmpty()) {
            throw new BadInputException(endOfSettings, "the task is missing; write it after this line");
        }
        return sections.statement();
    }

    private List<SourceFile> required(String path) {
        List<SourceFile> found = files.startingWith(path);
        if (found.isEmpty()) {
            throw BadInputException.inFile(
                    files.folder(),
                    "an exercise needs " + (path.endsWith("/") ? "a Java file in " : "the file ") + path);
        }
        return found;
    }

    private Optional<ExerciseScene> scene() {
        Optional<SourceFile> script =
                files.startingWith(ExerciseFiles.SCENE).stream().findFirst();
        if (script.isEmpty() && settings.find("goal").isPresent()) {
            throw settings.text("goal").error("a goal needs a scene, but there is no file " + ExerciseFiles.SCENE);
        }
        return script.map(file -> new ExerciseScene(settings.text("goal").text(), new ScriptSourceLines(rowsOf(file))));
    }

    private static List<String> typesIn(List<SourceFile> sources) {
        return sources.stream()
                .flatMap(file -> JavaSourceOutline.of(file).declaredTypes().stream())
                .toList();
    }

    private static List<Row> rowsOf(SourceFile file) {
        List<Row> rows = new ArrayList<>();
        file.text().lines().forEach(line -> rows.add(new Row(new FilePosition(file.name(), rows.size() + 1, 1), line)));
        return rows;
    }

    /** The files of the reference solution fill in the classes that it does not declare. */
    private Solution wrongSolution(String name, Solution reference) {
        List<SourceFile> all = new ArrayList<>(files.startingWith("wrong/" + name + "/"));
        List<String> declared = typesIn(all);
        reference.files().stream()
                .filter(file ->
                        JavaSourceOutline.of(file).declaredTypes().stream().noneMatch(declared::contains))
                .forEach(all::add);
        return new Solution(name, List.copyOf(all));
    }
}
