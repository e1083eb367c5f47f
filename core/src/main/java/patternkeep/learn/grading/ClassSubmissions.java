package patternkeep.learn.grading;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Collator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.grading.files.DiskFile;
import patternkeep.learn.grading.files.SubmittedFile;
import patternkeep.learn.grading.files.ZipArchive;
import patternkeep.learn.grading.files.ZipLimits;

/** The students in a folder or a zip, sorted by name. Their files are read later, one student at a time. */
public final class ClassSubmissions implements AutoCloseable {
    private final Optional<ZipArchive> zip;
    private final Optional<Charset> nameCharset;
    private final List<Submission> submissions;

    /** {@code id} tells apart two students with one name. */
    private record Student(String name, String id) {
        Student {
            // macOS stores an accent apart from its letter.
            name = Normalizer.normalize(name, Normalizer.Form.NFC);
        }
    }

    private ClassSubmissions(
            DiskFile given, Optional<ZipArchive> zip, Optional<Charset> charset, List<Exercise> known) {
        this.zip = zip;
        this.nameCharset = charset;
        ClassFolderFinder finder = new ClassFolderFinder(known);
        SubmittedFile folder = finder.unwrap(zip.map(ZipArchive::root).orElse(given));
        Map<Student, List<SubmittedFile>> uploads = new LinkedHashMap<>();
        if (finder.isOneStudent(folder)) {
            uploads.put(new Student(nameInManifest(folder).orElse(folder.name()), ""), List.of(folder));
        } else {
            for (SubmittedFile entry : ClassFolderFinder.studentEntriesOf(folder)) {
                uploads.computeIfAbsent(studentOf(entry), none -> new ArrayList<>())
                        .add(entry);
            }
        }
        this.submissions = withDistinctNames(uploads);
    }

    /**
     * Throws {@link BadInputException} if the zip is refused, or if there is no student.
     *
     * @param nameCharset the code page of names in zips that are not marked as Unicode. If empty, it is guessed
     */
    public static ClassSubmissions open(Path folderOrZip, List<Exercise> known, Optional<Charset> nameCharset) {
        // Students' files are shown by their path inside the folder or the zip.
        DiskFile given = DiskFile.root(folderOrZip, "");
        Optional<ZipArchive> zip = given.isFolder()
                ? Optional.empty()
                : Optional.of(
                        DiskFile.root(folderOrZip, folderOrZip.toString()).openZip("", ZipLimits.CLASS, nameCharset));
        ClassSubmissions found = new ClassSubmissions(given, zip, nameCharset, known);
        if (found.submissions.isEmpty()) {
            found.close();
            throw BadInputException.inFile(
                    folderOrZip.toString(), "there are no students here; give each student one folder or one zip");
        }
        return found;
    }

    private Student studentOf(SubmittedFile entry) {
        Optional<UploadName> upload = UploadName.of(entry);
        if (upload.isPresent()) {
            return new Student(upload.get().student(), upload.get().studentId());
        }
        if (entry.isFolder()) {
            return new Student(nameInManifest(entry).orElse(entry.name()), entry.name());
        }
        String name = SubmittedFile.withoutExtension(entry.name());
        if (entry.isJava()) {
            // As in Canvas, but with no numbers: student1_Rage.java.
            return new Student(name.replaceFirst("(?s)(?<=.)_(\\d+_)*[A-Z][^_]*$", ""), "");
        }
        return new Student(nameInZip(entry).orElse(name), entry.name());
    }

    private Optional<String> nameInZip(SubmittedFile entry) {
        if (!entry.isZip() || entry.type() != SubmittedFile.Type.FILE) {
            return Optional.empty();
        }
        try (ZipArchive archive = entry.openZip(nameCharset)) {
            return nameInManifest(archive.root());
        } catch (BadInputException reportedWhenGraded) {
            return Optional.empty();
        }
    }

    private static Optional<String> nameInManifest(SubmittedFile folder) {
        try {
            return HandInManifest.in(folder).map(HandInManifest::name).filter(name -> !name.isBlank());
        } catch (BadInputException reportedWhenGraded) {
            return Optional.empty();
        }
    }

    private static List<Submission> withDistinctNames(Map<Student, List<SubmittedFile>> uploads) {
        Map<String, Long> counts =
                uploads.keySet().stream().collect(Collectors.groupingBy(Student::name, Collectors.counting()));
        Set<String> used = new HashSet<>();
        List<Submission> named = new ArrayList<>();
        uploads.forEach((student, files) -> {
            boolean needsId = counts.getOrDefault(student.name(), 0L) > 1
                    && !student.id().isEmpty()
                    && !student.id().equals(student.name());
            String name = needsId ? student.name() + " (" + student.id() + ")" : student.name();
            String distinct = name;
            for (int number = 2; !used.add(distinct); number++) {
                distinct = name + " (" + number + ")";
            }
            named.add(new Submission(distinct, List.copyOf(files)));
        });
        // A collator puts a letter with an accent beside the plain letter. It ignores spaces, so the words decide
        // first.
        Collator collator = Collator.getInstance(Locale.ROOT);
        named.sort(Comparator.comparing((Submission each) -> each.student().split(" ", 2)[0], collator)
                .thenComparing(Submission::student, collator)
                .thenComparing(Submission::student));
        return named;
    }

    /** How many students there are. */
    public int size() {
        return submissions.size();
    }

    /** Reads the files of the student at this place in the list. Call it from one thread only. */
    StudentWork read(int index) {
        return new StudentWorkReader(nameCharset).read(submissions.get(index));
    }

    @Override
    public void close() {
        zip.ifPresent(ZipArchive::close);
    }
}
