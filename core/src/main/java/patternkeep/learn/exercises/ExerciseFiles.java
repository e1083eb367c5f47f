package patternkeep.learn.exercises;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.SpellChecker;
import patternkeep.io.UserFileReader;
import patternkeep.usercode.SourceFile;

/**
 * The text files of an exercise's folder, in memory.
 *
 * @param id the folder's own name
 * @param folder its path, as messages show it
 * @param texts by their paths inside the folder, with {@code /} between the parts
 */
public record ExerciseFiles(String id, String folder, SortedMap<String, String> texts) {
    static final String PAGE = "exercise.md";
    static final String SCENE = "scene.keep";

    private static final int MAX_FILES = 200;
    private static final int MAX_FILES_LOOKED_AT = 20_000;

    /** Windows hides this ending, and Notepad adds it to a name that it does not know. */
    private static final String NOTEPAD_ENDING = ".txt";

    /** Also takes the path of {@code exercise.md}, or a folder that only wraps the exercise, as unzipping makes one. */
    public static ExerciseFiles read(Path given) {
        Path folder = findFolder(given);
        SortedMap<String, String> texts = new TreeMap<>();
        for (Path file : filesIn(folder)) {
            texts.put(
                    folder.relativize(file).toString().replace('\\', '/'),
                    SourceFile.read(file).text());
        }
        return new ExerciseFiles(idOf(folder), folder.toString(), texts);
    }

    /** An id is one word, so that it can be typed in a command. */
    static String idOf(Path folder) {
        return toId(String.valueOf(folder.toAbsolutePath().normalize().getFileName()));
    }

    static String toId(String name) {
        return SpellChecker.normalise(name).strip().replaceAll("\\h[\\h-]*", "-");
    }

    private static Path findFolder(Path given) {
        if (Files.isRegularFile(given) && nameOf(given).equals(PAGE)) {
            return Objects.requireNonNullElse(given.getParent(), Path.of("."));
        }
        if (!Files.isDirectory(given)) {
            String advice = nameOf(given).endsWith(".zip") ? "; unzip it first" : "";
            throw BadInputException.inFile(given.toString(), "an exercise is a folder, and this is not one" + advice);
        }
        List<Path> children = childrenOf(given);
        boolean wraps = children.size() == 1 && Files.isDirectory(children.get(0)) && hasPage(children.get(0));
        if (!wraps && !hasPage(given)) {
            throw BadInputException.inFile(given.toString(), "an exercise needs the file " + PAGE);
        }
        return wraps ? children.get(0) : given;
    }

    private static boolean hasPage(Path folder) {
        return childrenOf(folder).stream()
                .map(ExerciseFiles::nameOf)
                .anyMatch(name -> name.equals(PAGE) || name.equals(PAGE + NOTEPAD_ENDING));
    }

    /** Sorted, without hidden files and what macOS or Maven add. */
    static List<Path> childrenOf(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> !nameOf(child).matches("(?s)\\..*|__macosx|target"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw UserFileReader.readError(folder.toString(), e);
        } catch (UncheckedIOException e) {
            throw BadInputException.inFile(folder.toString(), "cannot read the folder: " + e.getMessage());
        }
    }

    private static List<Path> filesIn(Path folder) {
        List<Path> found = new ArrayList<>();
        Deque<Path> waiting = new ArrayDeque<>(childrenOf(folder));
        for (int lookedAt = 0; !waiting.isEmpty(); lookedAt++) {
            Path file = waiting.remove();
            if (Files.isDirectory(file)) {
                waiting.addAll(childrenOf(file));
            } else if (isPartOfExercise(nameOf(file)) && Files.isRegularFile(file)) {
                found.add(file);
            } else {
                refuseNotepadEnding(file);
            }
            if (found.size() > MAX_FILES || lookedAt > MAX_FILES_LOOKED_AT) {
                throw BadInputException.inFile(
                        folder.toString(), "an exercise can have at most " + MAX_FILES + " files");
            }
        }
        return found;
    }

    private static void refuseNotepadEnding(Path file) {
        String name = String.valueOf(file.getFileName());
        String meant = name.substring(0, Math.max(0, name.length() - NOTEPAD_ENDING.length()));
        if (nameOf(file).endsWith(NOTEPAD_ENDING)
                && isPartOfExercise(meant)
                && !Files.exists(file.resolveSibling(meant))) {
            throw BadInputException.inFile(
                    file.toString(), "this name ends in .txt, which Windows may hide; rename the file to " + meant);
        }
    }

    private static boolean isPartOfExercise(String fileName) {
        return SourceFile.isJavaFileName(fileName)
                || fileName.equalsIgnoreCase(PAGE)
                || fileName.equalsIgnoreCase(SCENE);
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** The files whose paths start like this, whatever their letter case. */
    List<SourceFile> startingWith(String start) {
        return texts.entrySet().stream()
                .filter(entry -> entry.getKey().regionMatches(true, 0, start, 0, start.length()))
                .map(entry -> new SourceFile(folder + "/" + entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The names of the folders in a folder. */
    List<String> foldersIn(String parent) {
        return texts.keySet().stream()
                .map(path -> List.of(path.split("/")))
                .filter(parts -> parts.size() > 2 && parts.get(0).equalsIgnoreCase(parent))
                .map(parts -> parts.get(1))
                .distinct()
                .toList();
    }
}
