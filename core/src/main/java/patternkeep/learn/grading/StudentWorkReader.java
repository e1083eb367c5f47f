package patternkeep.learn.grading;

import static patternkeep.io.UserFileReader.MEBIBYTE;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import patternkeep.io.BadInputException;
import patternkeep.learn.grading.files.SubmittedFile;
import patternkeep.learn.grading.files.ZipArchive;
import patternkeep.learn.grading.files.ZipLimits;
import patternkeep.usercode.SourceFile;

/** Reads one student's Java files from folders and zips. What cannot be read is listed, and the rest is still read. */
final class StudentWorkReader {
    static final int MAX_ZIP_DEPTH = 3;
    static final int MAX_ZIPS = 100;
    static final int MAX_JAVA_FILES = 2000;
    static final int MAX_SOURCE_MEBIBYTES = 16;

    /** The parts of a teacher's exercise, which a student may zip by accident, that are not the student's work. */
    private static final Set<String> TEACHERS_FOLDERS = Set.of("solutions", "wrong", "checks", "given");

    private final Optional<Charset> nameCharset;
    private final List<SubmittedSource> sources = new ArrayList<>();
    private final List<BadInputException> errors = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Optional<UploadName> upload = Optional.empty();
    private Optional<SelfReport> selfReport = Optional.empty();
    private int entries;
    private int zips;
    private int javaFiles;
    private long sourceBytes;
    private long unpackedBytes;
    private boolean stopped;

    StudentWorkReader(Optional<Charset> nameCharset) {
        this.nameCharset = nameCharset;
    }

    StudentWork read(Submission submission) {
        for (SubmittedFile file : submission.uploads()) {
            upload = UploadName.of(file);
            visit(file, 0, 0);
        }
        if (submission.uploads().stream()
                .flatMap(file -> UploadName.of(file).stream())
                .anyMatch(UploadName::late)) {
            notes.add(0, "Canvas marked this work as late.");
        }
        return new StudentWork(submission.student(), sources, errors, notes, selfReport);
    }

    private void visit(SubmittedFile file, int folderDepth, int zipDepth) {
        if (stopped) {
            return;
        }
        try {
            stopIf(++entries > ZipLimits.STUDENT.entries(), file, ZipLimits.STUDENT.entries() + " files");
            if (file.type() == SubmittedFile.Type.LINK) {
                throw errorIn(file, "this is a link, and links are not followed");
            } else if (file.isFolder()) {
                visitFolder(file, folderDepth, zipDepth);
            } else if (file.isJava()) {
                readSource(file);
            } else if (file.isZip()) {
                visitZip(file, zipDepth + 1);
            } else if (file.isUnsupportedArchive()) {
                throw errorIn(file, "this kind of archive cannot be read; ask for a zip");
            }
        } catch (BadInputException error) {
            errors.add(error);
        }
    }

    private void visitFolder(SubmittedFile folder, int folderDepth, int zipDepth) {
        if (folderDepth > ZipLimits.FOLDER_DEPTH) {
            throw errorIn(folder, "this is too deep: it is inside more than " + ZipLimits.FOLDER_DEPTH + " folders");
        }
        List<SubmittedFile> children = folder.children();
        if (hasChild(children, HandInManifest.FILE_NAME)) {
            readManifest(folder);
        }
        boolean isExercise = hasChild(children, "exercise.md");
        for (SubmittedFile child : children) {
            String name = child.name().toLowerCase(Locale.ROOT);
            boolean skipped = name.equals("target") || (isExercise && TEACHERS_FOLDERS.contains(name));
            if (!skipped) {
                visit(child, folderDepth + 1, zipDepth);
            }
        }
    }

    private static boolean hasChild(List<SubmittedFile> children, String name) {
        return children.stream().anyMatch(child -> child.name().equalsIgnoreCase(name));
    }

    private void readManifest(SubmittedFile folder) {
        try {
            HandInManifest.in(folder)
                    .map(HandInManifest::report)
                    .ifPresent(found ->
                            selfReport = Optional.of(selfReport.orElse(found).orLater(found)));
        } catch (BadInputException error) {
            // The sources beside it can still be graded.
            notes.add(GradeRow.describe(error));
        }
    }

    private void readSource(SubmittedFile file) {
        stopIf(++javaFiles > MAX_JAVA_FILES, file, MAX_JAVA_FILES + " Java files");
        byte[] bytes = file.read(1);
        sourceBytes += bytes.length;
        stopIf(sourceBytes > MAX_SOURCE_MEBIBYTES * MEBIBYTE, file, MAX_SOURCE_MEBIBYTES + " MiB of Java");
        sources.add(SubmittedSource.of(
                SourceFile.decode(file.path(), bytes),
                upload.map(UploadName::order).orElse(0L),
                upload.map(UploadName::copyNumber).orElse(0),
                file.modifiedMillis()));
    }

    private void visitZip(SubmittedFile file, int zipDepth) {
        if (zipDepth > MAX_ZIP_DEPTH) {
            throw errorIn(file, "this zip is too deep: zips may be inside each other only " + MAX_ZIP_DEPTH + " deep");
        }
        stopIf(++zips > MAX_ZIPS, file, MAX_ZIPS + " zips");
        try (ZipArchive zip = file.openZip(nameCharset)) {
            unpackedBytes += zip.unpackedBytes();
            int limit = ZipLimits.STUDENT.unpackedMebibytes();
            stopIf(unpackedBytes > (long) limit * MEBIBYTE, file, limit + " MiB in zips");
            if (countStudents(zip.root()) > 1) {
                throw errorIn(file, "this zip holds the work of several students; give the zip itself to grade");
            }
            visitFolder(zip.root(), 0, zipDepth);
        }
    }

    private static long countStudents(SubmittedFile folder) {
        return folder.children().stream()
                .flatMap(child -> UploadName.of(child).stream())
                .map(UploadName::student)
                .distinct()
                .count();
    }

    private void stopIf(boolean limitPassed, SubmittedFile file, String limit) {
        if (limitPassed) {
            stopped = true;
            throw errorIn(file, "the work is too large, so reading stopped here; a student may have at most " + limit);
        }
    }

    private static BadInputException errorIn(SubmittedFile file, String reason) {
        return BadInputException.inFile(file.path(), reason);
    }
}
