package patternkeep.learn.exercises;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.io.SpellChecker;
import patternkeep.io.UserFileReader;
import patternkeep.rules.DesignPattern;
import patternkeep.usercode.SourceFile;

/** Finds the built-in exercises, and a teacher's own in the per-user folder. */
public final class ExerciseLibrary {
    private static final String BUILT_IN_FOLDER = "assets/exercises/";
    private static final String TEACHERS_FOLDER = "exercises";

    /** The exercises of the kind Choose come last, and not by pattern, so that their place gives nothing away. */
    private static final Comparator<Exercise> ORDER = Comparator.comparing(
                    (Exercise exercise) -> exercise.kind() == ExerciseKind.CHOOSE)
            .thenComparing(
                    exercise -> exercise.kind() == ExerciseKind.CHOOSE ? DesignPattern.COMMAND : exercise.pattern())
            .thenComparing(Exercise::kind)
            .thenComparingInt(Exercise::order)
            .thenComparing(Exercise::id);

    private static @Nullable List<Exercise> builtIn;

    private ExerciseLibrary() {}

    public static synchronized List<Exercise> builtIn() {
        if (builtIn == null) {
            builtIn = readBuiltInFolders().stream()
                    .map(ExerciseParser::parse)
                    .sorted(ORDER)
                    .toList();
        }
        return builtIn;
    }

    /** The built-in exercises, and then the teacher's. */
    public static List<Exercise> all(Path home, Consumer<BadInputException> skipped) {
        List<Exercise> all = new ArrayList<>(builtIn());
        for (Path folder : teachersFolders(home, skipped)) {
            try {
                Exercise exercise = ExerciseParser.parse(ExerciseFiles.read(folder));
                if (withId(exercise.id(), all).isPresent()) {
                    throw BadInputException.inFile(
                            folder.toString(), "another exercise has this id. Rename the folder");
                }
                all.add(exercise);
            } catch (BadInputException e) {
                skipped.accept(e);
            }
        }
        return all;
    }

    /** An id comes before a folder of the same name, which may hold the learner's answer. */
    public static Exercise find(String idOrFolder, Path home) {
        String id = ExerciseFiles.toId(idOrFolder);
        List<BadInputException> errors = new ArrayList<>();
        Optional<Exercise> known = withId(id, builtIn()).or(() -> withId(id, all(home, errors::add)));
        if (known.isPresent()) {
            return known.get();
        }
        Path given = UserFileReader.pathOf(idOrFolder);
        // A folder that was skipped is read again, so that its own error is shown.
        Path folder = teachersFolders(home, errors::add).stream()
                .filter(teachers -> ExerciseFiles.idOf(teachers).equals(id))
                .findFirst()
                .orElse(given);
        if (!Files.exists(folder)) {
            List<String> ids =
                    all(home, skipped -> {}).stream().map(Exercise::id).toList();
            String unread =
                    errors.isEmpty() ? "" : " (not read: " + errors.get(0).getMessage() + ")";
            throw BadInputException.inFile(
                    idOrFolder, SpellChecker.unknownWordMessage("exercise", idOrFolder, ids) + unread);
        }
        return ExerciseParser.parse(ExerciseFiles.read(folder));
    }

    private static Optional<Exercise> withId(String id, List<Exercise> exercises) {
        return exercises.stream().filter(exercise -> exercise.id().equals(id)).findFirst();
    }

    /** A zip counts, so that the learner is told to unzip it, unless that was done. */
    private static List<Path> teachersFolders(Path home, Consumer<BadInputException> unreadable) {
        Path parent = home.resolve(TEACHERS_FOLDER);
        try {
            return Files.isDirectory(parent)
                    ? ExerciseFiles.childrenOf(parent).stream()
                            .filter(child -> Files.isDirectory(child) || isUnopenedZip(child))
                            .toList()
                    : List.of();
        } catch (BadInputException e) {
            unreadable.accept(e);
            return List.of();
        }
    }

    private static boolean isUnopenedZip(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.matches("(?i).+\\.zip") && !Files.exists(file.resolveSibling(name.replaceFirst("(?i)\\.zip$", "")));
    }

    private static List<ExerciseFiles> readBuiltInFolders() {
        URL url = Objects.requireNonNull(ExerciseLibrary.class.getResource("/" + BUILT_IN_FOLDER), BUILT_IN_FOLDER);
        Map<String, SortedMap<String, String>> textsById = new TreeMap<>();
        try {
            if (url.openConnection() instanceof JarURLConnection connection) {
                readJar(connection.getJarFile(), textsById);
            } else {
                ExerciseFiles.childrenOf(Path.of(url.toURI())).stream()
                        .filter(Files::isDirectory)
                        .map(ExerciseFiles::read)
                        .forEach(files -> textsById.put(files.id(), files.texts()));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot read the built-in exercises", e);
        }
        return textsById.entrySet().stream()
                .map(entry -> new ExerciseFiles(entry.getKey(), entry.getKey(), entry.getValue()))
                .toList();
    }

    private static void readJar(JarFile jar, Map<String, SortedMap<String, String>> textsById) throws IOException {
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().startsWith(BUILT_IN_FOLDER) && !entry.isDirectory()) {
                String[] idAndPath =
                        entry.getName().substring(BUILT_IN_FOLDER.length()).split("/", 2);
                try (InputStream in = jar.getInputStream(entry)) {
                    textsById
                            .computeIfAbsent(idAndPath[0], id -> new TreeMap<>())
                            .put(
                                    idAndPath[1],
                                    SourceFile.decode(entry.getName(), in.readAllBytes())
                                            .text());
                }
            }
        }
    }
}
