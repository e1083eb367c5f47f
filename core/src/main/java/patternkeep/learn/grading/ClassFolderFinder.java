package patternkeep.learn.grading;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.grading.files.SubmittedFile;
import patternkeep.learn.grading.files.ZipLimits;

/** Tells a folder that holds a class from a folder that holds one student's work. */
final class ClassFolderFinder {
    private static final int MAX_WRAPPING_FOLDERS = 3;

    /** How many files of a folder are enough to compare it with its neighbours. */
    private static final int MAX_COMPARED_FILES = 500;

    /** Folders that mark one person's work. */
    private static final Set<String> PROJECT_NAMES = Set.of("src", "my-exercises");

    /** Other folders with Java files, in a Maven project or in the per-user folder. */
    private static final Set<String> BESIDE_PROJECT = Set.of("target", "code", "exercises");

    private final Set<String> exerciseIds;
    private final Set<String> exerciseClasses;

    ClassFolderFinder(List<Exercise> exercises) {
        exerciseIds = exercises.stream().map(Exercise::id).collect(Collectors.toSet());
        exerciseClasses = exercises.stream()
                .flatMap(exercise -> exercise.classes().stream())
                .collect(Collectors.toSet());
    }

    /** Whether an entry at the top of a class's folder stands for a student. A list of marks, say, does not. */
    static boolean isStudentEntry(SubmittedFile entry) {
        return entry.type() != SubmittedFile.Type.FILE
                || entry.isZip()
                || entry.isJava()
                || entry.isUnsupportedArchive()
                || UploadName.of(entry).isPresent();
    }

    static List<SubmittedFile> studentEntriesOf(SubmittedFile folder) {
        return folder.children().stream()
                .filter(ClassFolderFinder::isStudentEntry)
                .toList();
    }

    /** Goes into a folder that only wraps the class, as zipping or unpacking a folder often adds one. */
    SubmittedFile unwrap(SubmittedFile root) {
        SubmittedFile found = root;
        SubmittedFile folder = root;
        for (int depth = 0; depth < MAX_WRAPPING_FOLDERS; depth++) {
            List<SubmittedFile> entries = studentEntriesOf(folder);
            if (entries.size() != 1 || !entries.get(0).isFolder() || isOneStudent(folder)) {
                break;
            }
            SubmittedFile inner = entries.get(0);
            try {
                if (UploadName.of(inner).isPresent() || isOneStudent(inner)) {
                    break;
                }
                if (inner.name().equals(folder.name()) || holdsSeveralStudents(studentEntriesOf(inner))) {
                    found = inner;
                }
            } catch (BadInputException unreadable) {
                // It is then taken as a student, whose row gives the cause.
                break;
            }
            folder = inner;
        }
        return found;
    }

    /** Whether the folder is a hand-in, a project, or just the files of some exercises. */
    boolean isOneStudent(SubmittedFile folder) {
        if (folder.child(HandInManifest.FILE_NAME).isPresent()) {
            return true;
        }
        List<SubmittedFile> entries = studentEntriesOf(folder);
        if (entries.isEmpty()
                || entries.stream().anyMatch(entry -> UploadName.of(entry).isPresent())) {
            return false;
        }
        if (entries.stream().allMatch(SubmittedFile::isJava)) {
            return entries.stream().anyMatch(entry -> exerciseClasses.contains(UploadName.classNameOf(entry.name())));
        }
        List<String> names = entries.stream()
                .map(entry -> entry.name().toLowerCase(Locale.ROOT))
                .toList();
        // A student may be called "rage", so one such name among others is not enough.
        return exerciseIds.containsAll(names)
                || (names.stream().anyMatch(PROJECT_NAMES::contains) && !hasOthersWork(entries));
    }

    /** A teacher may keep a project of their own beside the students' folders. */
    private static boolean hasOthersWork(List<SubmittedFile> entries) {
        return entries.stream()
                        .filter(entry ->
                                !PROJECT_NAMES.contains(entry.name()) && !BESIDE_PROJECT.contains(entry.name()))
                        .filter(entry -> entry.isZip() || !javaNamesIn(entry).isEmpty())
                        .limit(2)
                        .count()
                == 2;
    }

    /** One student's subfolders all hold different Java files. A class has zips, repeated files, or missing work. */
    private static boolean holdsSeveralStudents(List<SubmittedFile> entries) {
        if (entries.stream().anyMatch(entry -> UploadName.of(entry).isPresent())) {
            return true;
        }
        if (entries.size() < 2 || entries.stream().anyMatch(SubmittedFile::isJava)) {
            return false;
        }
        Set<String> seen = new HashSet<>();
        for (SubmittedFile entry : entries) {
            Set<String> names = javaNamesIn(entry);
            if (names.isEmpty() || names.stream().anyMatch(seen::contains)) {
                return true;
            }
            seen.addAll(names);
        }
        return false;
    }

    private static Set<String> javaNamesIn(SubmittedFile entry) {
        Set<String> names = new HashSet<>();
        addJavaNames(entry, names, 0);
        return names;
    }

    private static void addJavaNames(SubmittedFile file, Set<String> names, int depth) {
        if (file.isJava()) {
            names.add(file.name());
        } else if (depth < ZipLimits.FOLDER_DEPTH && names.size() < MAX_COMPARED_FILES) {
            try {
                file.children().forEach(child -> addJavaNames(child, names, depth + 1));
            } catch (BadInputException expected) {
                // The folder's owner is told when the work is read.
            }
        }
    }
}
