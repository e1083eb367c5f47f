package patternkeep.learn.exercises;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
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
    private static final int MAX_FILES = 200;
    private static final int MAX_DEPTH = 6;

    public static ExerciseFiles read(Path folder) {
        SortedMap<String, String> texts = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(folder, MAX_DEPTH)) {
            List<Path> files = walk.filter(file -> isPartOfExercise(String.valueOf(file.getFileName())))
                    .filter(Files::isRegularFile)
                    .limit(MAX_FILES + 1)
                    .toList();
            if (files.size() > MAX_FILES) {
                throw BadInputException.inFile(
                        folder.toString(), "an exercise can have at most " + MAX_FILES + " files");
            }
            for (Path file : files) {
                texts.put(
                        folder.relativize(file).toString().replace('\\', '/'),
                        SourceFile.read(file).text());
            }
        } catch (IOException e) {
            throw UserFileReader.readError(folder.toString(), e);
        } catch (UncheckedIOException e) {
            throw UserFileReader.readError(folder.toString(), e.getCause());
        }
        String id = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        return new ExerciseFiles(id.toLowerCase(Locale.ROOT), folder.toString(), texts);
    }

    private static boolean isPartOfExercise(String fileName) {
        return SourceFile.isJavaFileName(fileName) || fileName.matches("(?i)exercise\\.md|scene\\.keep");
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
