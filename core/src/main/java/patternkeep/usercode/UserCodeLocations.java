package patternkeep.usercode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import patternkeep.io.BadInputException;
import patternkeep.io.FileStamp;

/**
 * Where a user's source files are: in the paths that {@code --code} names, and in the {@code code} folder.
 *
 * @param home the per-user folder
 */
public record UserCodeLocations(Path home, List<Path> givenPaths) {
    public UserCodeLocations {
        givenPaths = List.copyOf(givenPaths);
    }

    /** It need not exist. */
    public Path folder() {
        return home.resolve("code");
    }

    /** The files that exist now. A path that cannot be listed is skipped. */
    public List<Path> files() {
        List<Path> paths = new ArrayList<>(givenPaths);
        paths.addAll(existingFolder());
        return find(paths, new HashSet<>(), unlisted -> {});
    }

    /** A text that changes whenever a file is added, removed or saved. It reads no file, so it can be polled. */
    public String stamp() {
        return files().stream()
                .map(file -> file + " " + FileStamp.of(file) + "\n")
                .collect(Collectors.joining());
    }

    /** Reads and compiles the files, but does not install the result. With no files, the compiler is not loaded. */
    public LoadedUserCode load() {
        if (givenPaths.isEmpty() && existingFolder().isEmpty()) {
            // Most players have no code, and this runs before the first frame.
            return new LoadedUserCode(this, "", List.of(), CompiledUserCode.none(), List.of(), List.of());
        }
        // Before reading, so that a save during the reading counts as one more change.
        String stamp = stamp();
        List<BadInputException> errors = new ArrayList<>();
        List<BadInputException> warnings = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        List<SourceFile> given = read(find(givenPaths, seen, errors::add), errors::add);
        List<SourceFile> sources = new ArrayList<>(given);
        sources.addAll(withoutClassesOf(given, read(find(existingFolder(), seen, warnings::add), warnings::add)));
        CompiledUserCode compiled = sources.isEmpty() ? CompiledUserCode.none() : UserCodeCompiler.compile(sources);
        for (CodeProblem problem : compiled.problems()) {
            boolean isGiven = given.stream()
                    .anyMatch(file -> file.name().equals(problem.position().file()));
            (isGiven ? errors : warnings).add(problem.toException());
        }
        return new LoadedUserCode(
                this, stamp, List.copyOf(sources), compiled, List.copyOf(errors), List.copyOf(warnings));
    }

    private List<Path> existingFolder() {
        return Files.isDirectory(folder()) ? List.of(folder()) : List.of();
    }

    /** A file that two paths lead to is listed once. */
    private static List<Path> find(List<Path> paths, Set<Path> seen, Consumer<BadInputException> unlisted) {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            try {
                SourceFile.find(path).stream()
                        .filter(file -> seen.add(realPathOf(file)))
                        .forEach(files::add);
            } catch (BadInputException e) {
                unlisted.accept(e);
            }
        }
        return files;
    }

    private static Path realPathOf(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file;
        }
    }

    private static List<SourceFile> read(List<Path> files, Consumer<BadInputException> unreadable) {
        List<SourceFile> sources = new ArrayList<>();
        for (Path file : files) {
            try {
                sources.add(SourceFile.read(file));
            } catch (BadInputException e) {
                unreadable.accept(e);
            }
        }
        return sources;
    }

    /** A class under {@code --code} takes the place of one with its name in the folder. */
    private static List<SourceFile> withoutClassesOf(List<SourceFile> given, List<SourceFile> inFolder) {
        Set<String> taken = given.stream()
                .flatMap(file -> JavaSourceOutline.of(file).declaredTypes().stream())
                .collect(Collectors.toSet());
        return inFolder.stream()
                .filter(file -> Collections.disjoint(JavaSourceOutline.of(file).declaredTypes(), taken))
                .toList();
    }
}
