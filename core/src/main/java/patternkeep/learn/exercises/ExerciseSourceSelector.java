package patternkeep.learn.exercises;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import patternkeep.usercode.JavaSourceOutline;
import patternkeep.usercode.SourceFile;

/**
 * Picks the answer to one exercise out of all of a learner's files. It goes by the names of the classes, because a
 * file may have any name. So a mistake in the answer to another exercise does no harm.
 */
public final class ExerciseSourceSelector {
    private record Candidate(SourceFile file, JavaSourceOutline outline) {
        String folder() {
            return file.name()
                    .substring(0, file.name().length() - file.fileName().length());
        }

        boolean isBeside(Candidate other) {
            return folder().equals(other.folder()) && outline.packageName().equals(other.outline.packageName());
        }
    }

    private final List<Candidate> left = new ArrayList<>();
    private final List<Candidate> selected = new ArrayList<>();
    private final Set<String> declared = new HashSet<>();

    private ExerciseSourceSelector(Exercise exercise, List<SourceFile> all) {
        // The exercise's own given files are used, and not the learner's copies of them.
        exercise.given()
                .forEach(file -> declared.addAll(JavaSourceOutline.of(file).declaredTypes()));
        all.forEach(file -> left.add(new Candidate(file, JavaSourceOutline.of(file))));
    }

    /** The files that declare the exercise's classes, and then the files that they use. Empty if there is none. */
    public static List<SourceFile> select(Exercise exercise, List<SourceFile> all) {
        ExerciseSourceSelector selector = new ExerciseSourceSelector(exercise, all);
        for (String name : exercise.classes()) {
            selector.addFileThatDeclares(name, candidate -> true);
            selector.addBrokenFileNamed(name);
        }
        if (!selector.selected.isEmpty()) {
            selector.addUsedFiles(exercise);
        }
        return selector.selected.stream().map(Candidate::file).toList();
    }

    private void addUsedFiles(Exercise exercise) {
        // The checks may need a type that the learner has declared, but does not use yet.
        for (SourceFile check : exercise.checks()) {
            for (String name :
                    JavaSourceOutline.of(check).usedNames().stream().sorted().toList()) {
                addFileThatDeclares(name, selected.get(0)::isBeside);
            }
        }
        for (int i = 0; i < selected.size(); i++) {
            Candidate user = selected.get(i);
            for (String name : user.outline().usedNames().stream().sorted().toList()) {
                addFileThatDeclares(
                        name, other -> user.isBeside(other) || user.outline().uses(other.outline()));
            }
        }
    }

    /** Of several files, the one beside the exercise's class is taken, and then the one that has the class's name. */
    private void addFileThatDeclares(String name, Predicate<Candidate> isVisible) {
        if (!declared.contains(name)) {
            left.stream()
                    .filter(candidate -> candidate.outline().declaredTypes().contains(name))
                    .filter(isVisible)
                    .min(Comparator.<Candidate, Boolean>comparing(
                                    candidate -> selected.isEmpty() || !candidate.isBeside(selected.get(0)))
                            .thenComparing(
                                    candidate -> !candidate.file().fileName().equals(name + ".java")))
                    .ifPresent(this::add);
        }
    }

    /** Its compile error helps more than "no file declares the class". */
    private void addBrokenFileNamed(String name) {
        if (!declared.contains(name)) {
            left.stream()
                    .filter(candidate -> candidate.file().fileName().equalsIgnoreCase(name + ".java"))
                    .findFirst()
                    .ifPresent(this::add);
        }
    }

    private void add(Candidate candidate) {
        left.remove(candidate);
        selected.add(candidate);
        declared.addAll(candidate.outline().declaredTypes());
    }
}
