package patternkeep.learn.grading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseSourceSelector;
import patternkeep.usercode.SourceFile;

/**
 * The files of one student that answer one exercise.
 *
 * @param mainFile the path of the newest file that declares one of the exercise's classes
 * @param otherVersions the paths of files that declare the same classes with different code, and are not used
 * @param unchanged whether the files are still the starter
 */
record ExerciseAnswer(List<SourceFile> files, String mainFile, List<String> otherVersions, boolean unchanged) {
    /** Empty if no file declares a class of the exercise. */
    static Optional<ExerciseAnswer> find(Exercise exercise, List<SubmittedSource> sources) {
        return find(exercise, sources, all -> ExerciseSourceSelector.select(exercise, all));
    }

    /** Like {@link #find(Exercise, List)}, but keeps the files that the exercise's classes do not use. */
    static Optional<ExerciseAnswer> findWithUnusedFiles(Exercise exercise, List<SubmittedSource> sources) {
        return find(exercise, sources, UnaryOperator.identity());
    }

    private static Optional<ExerciseAnswer> find(
            Exercise exercise, List<SubmittedSource> sources, UnaryOperator<List<SourceFile>> selector) {
        List<SubmittedSource> candidates = sources.stream()
                .filter(source -> !Collections.disjoint(source.declaredTypes(), exercise.classes()))
                .toList();
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        Set<String> starters = Stream.concat(exercise.starter().stream(), exercise.given().stream())
                .map(ExerciseAnswer::withoutLayout)
                .collect(Collectors.toSet());
        List<SubmittedSource> edited = candidates.stream()
                .filter(source -> !starters.contains(withoutLayout(source.file())))
                .toList();
        SubmittedSource main = Collections.min(
                edited.isEmpty() ? candidates : edited,
                SubmittedSource.NEWEST_FIRST.thenComparing(
                        source -> !source.path().contains(exercise.id() + "/")));
        List<SourceFile> files = selector.apply(withoutDuplicates(sources, main, edited));
        Set<String> used = files.stream().map(ExerciseAnswer::withoutLayout).collect(Collectors.toSet());
        List<String> others = edited.stream()
                .filter(source -> !used.contains(withoutLayout(source.file())))
                .map(SubmittedSource::path)
                .toList();
        return Optional.of(new ExerciseAnswer(files, main.path(), others, starters.containsAll(used)));
    }

    /** Whether the other answer has no code that this one lacks. */
    boolean includes(ExerciseAnswer other) {
        Set<String> own = files.stream().map(ExerciseAnswer::withoutLayout).collect(Collectors.toSet());
        return other.files.stream().map(ExerciseAnswer::withoutLayout).allMatch(own::contains);
    }

    /** Of two files that declare one class, keeps the one nearer to the main file, then an edited one, then the newer. */
    private static List<SourceFile> withoutDuplicates(
            List<SubmittedSource> sources, SubmittedSource main, List<SubmittedSource> edited) {
        List<SubmittedSource> ordered = new ArrayList<>(sources);
        ordered.sort(Comparator.comparing((SubmittedSource source) -> !source.equals(main))
                .thenComparing(source -> -countSharedFolders(source.path(), main.path()))
                .thenComparing(source -> !edited.contains(source))
                .thenComparing(SubmittedSource.NEWEST_FIRST));
        Set<String> declared = new HashSet<>();
        List<SourceFile> kept = new ArrayList<>();
        for (SubmittedSource source : ordered) {
            if (source.declaredTypes().stream().noneMatch(declared::contains)) {
                declared.addAll(source.declaredTypes());
                kept.add(source.file());
            }
        }
        return kept;
    }

    private static int countSharedFolders(String first, String second) {
        int folders = 0;
        for (int i = 0; i < Math.min(first.length(), second.length()) && first.charAt(i) == second.charAt(i); i++) {
            if (first.charAt(i) == '/' || first.charAt(i) == '\\') {
                folders++;
            }
        }
        return folders;
    }

    /** An IDE adds a package line and may indent again. Neither is work. */
    private static String withoutLayout(SourceFile file) {
        return file.text().replaceFirst("(?m)^package [\\w. ]+;", "").replaceAll("\\s+", "");
    }
}
