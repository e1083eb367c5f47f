package patternkeep.learn.exercises;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.learn.exercises.Exercise.Solution;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.HasTextId;
import patternkeep.script.lesson.ScriptSourceLines;
import patternkeep.script.lesson.ScriptSourceLines.Row;
import patternkeep.usercode.JavaSourceOutline;
import patternkeep.usercode.SourceFile;

/** Reads an {@link Exercise} from the files of its folder. */
public final class ExerciseParser {
    private static final int VERSION = 1;
    private static final List<String> KEYS =
            List.of("version", "title", "pattern", "kind", "minutes", "classes", "goal", "order");

    private final ExerciseFiles files;
    private final SourceFile page;
    private final Map<String, Row> settings = new HashMap<>();
    private final Map<String, StringBuilder> sections = new HashMap<>();

    private ExerciseParser(ExerciseFiles files) {
        this.files = files;
        this.page = required("exercise.md").get(0);
    }

    public static Exercise parse(ExerciseFiles files) {
        ExerciseParser parser = new ExerciseParser(files);
        parser.readSections(parser.readFrontMatter());
        return parser.exercise();
    }

    private Exercise exercise() {
        if (number("version", VERSION) > VERSION) {
            throw setting("version").error("this exercise needs a newer version of the game");
        }
        List<Solution> solutions = files.foldersIn("solutions").stream()
                .sorted(Comparator.comparing(name -> !name.equalsIgnoreCase("reference")))
                .map(name -> new Solution(name, files.startingWith("solutions/" + name + "/")))
                .toList();
        required("solutions/reference/");
        return new Exercise(
                files,
                files.id(),
                setting("title").text(),
                choice("pattern", DesignPattern.values()),
                choice("kind", ExerciseKind.values()),
                number("order", 1),
                number("minutes", 10),
                List.of(setting("classes").text().split("[,\\s]+")),
                section("statement"),
                Stream.of(section("hints").split("(?m)^(?:[-*+]|\\d+[.)]) +"))
                        .filter(hint -> !hint.isBlank())
                        .map(hint -> hint.strip().replaceAll("(?m)^ {1,3}", ""))
                        .toList(),
                section("remarks"),
                files.startingWith("scene.keep").stream().findFirst().map(this::scene),
                required("starter/"),
                files.startingWith("given/"),
                required("checks/"),
                solutions,
                files.foldersIn("wrong").stream()
                        .map(name -> wrongSolution(name, solutions.get(0)))
                        .toList());
    }

    /** Returns the lines after it. */
    private List<String> readFrontMatter() {
        List<Row> rows =
                rowsOf(page).stream().filter(row -> !row.text().isBlank()).toList();
        if (rows.isEmpty() || !rows.get(0).text().strip().equals("---")) {
            throw BadInputException.inFile(page.name(), "the file must begin with a line '---', and then its settings");
        }
        for (Row row : rows.subList(1, rows.size())) {
            if (row.text().strip().equals("---")) {
                return page.text().lines().skip(row.position().line()).toList();
            }
            String[] parts = row.text().split(":", 2);
            String key = SpellChecker.normalise(parts[0].strip());
            if (parts.length < 2 || !KEYS.contains(key)) {
                throw row.error(SpellChecker.unknownWordMessage("setting", parts[0].strip(), KEYS));
            }
            settings.put(key, new Row(row.position(), parts[1].strip()));
        }
        throw rows.get(0).error("the settings need a second line '---' after them");
    }

    private void readSections(List<String> lines) {
        String section = "statement";
        for (String line : lines) {
            if (line.matches("(?i)#+\\s*(hints|remarks)\\s*")) {
                section = SpellChecker.normalise(line.replace("#", "").strip());
            } else {
                sections.computeIfAbsent(section, key -> new StringBuilder())
                        .append(line)
                        .append('\n');
            }
        }
    }

    private String section(String name) {
        return sections.getOrDefault(name, new StringBuilder()).toString().strip();
    }

    private Row setting(String key) {
        return Optional.ofNullable(settings.get(key))
                .filter(row -> !row.text().isEmpty())
                .orElseThrow(() -> BadInputException.inFile(page.name(), "the setting '" + key + "' is missing"));
    }

    private int number(String key, int fallback) {
        Row row = settings.get(key);
        if (row != null && !row.text().matches("\\d{1,6}")) {
            throw row.error("'" + key + "' must be a whole number");
        }
        return row == null ? fallback : Integer.parseInt(row.text());
    }

    private <E extends HasTextId> E choice(String key, E[] choices) {
        Row row = setting(key);
        return HasTextId.find(choices, SpellChecker.normalise(row.text()).replace(' ', '-'))
                .orElseThrow(() -> row.error(SpellChecker.unknownWordMessage(key, row.text(), HasTextId.ids(choices))));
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

    private ExerciseScene scene(SourceFile script) {
        return new ExerciseScene(setting("goal").text(), new ScriptSourceLines(rowsOf(script)));
    }

    private static List<Row> rowsOf(SourceFile file) {
        List<Row> rows = new ArrayList<>();
        file.text().lines().forEach(line -> rows.add(new Row(new FilePosition(file.name(), rows.size() + 1, 1), line)));
        return rows;
    }

    /** The files of the reference solution fill in the classes that it does not declare. */
    private Solution wrongSolution(String name, Solution reference) {
        List<SourceFile> all = new ArrayList<>(files.startingWith("wrong/" + name + "/"));
        List<String> declared = all.stream()
                .flatMap(file -> JavaSourceOutline.of(file).declaredTypes().stream())
                .toList();
        reference.files().stream()
                .filter(file ->
                        JavaSourceOutline.of(file).declaredTypes().stream().noneMatch(declared::contains))
                .forEach(all::add);
        return new Solution(name, List.copyOf(all));
    }
}
