package patternkeep.learn.grading;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import patternkeep.io.AtomicFileWriter;
import patternkeep.io.BadInputException;
import patternkeep.io.FileBackup;
import patternkeep.io.UserFileReader;
import patternkeep.learn.exercises.workspace.ExerciseProgress;
import patternkeep.learn.grading.files.DiskFile;
import patternkeep.learn.grading.files.ZipArchive;
import patternkeep.learn.lessons.LessonProgress;
import patternkeep.usercode.SourceFile;

/** Packs the learner's exercise sources and progress into a zip, for a teacher to grade. */
public final class HandInWriter {
    private final Path home;
    private final List<Path> codePaths;

    /** {@code codePaths} are the files and folders given with {@code --code}. */
    public HandInWriter(Path home, List<Path> codePaths) {
        this.home = home;
        this.codePaths = List.copyOf(codePaths);
    }

    /**
     * Replaces an earlier hand-in, but no other file.
     *
     * @param name the learner's name, or an empty string
     * @throws BadInputException if the zip cannot be written
     */
    public HandInSummary write(Path zip, String name) {
        if (name.length() > HandInManifest.MAX_NAME_LENGTH) {
            throw errorIn(zip, "a name may have at most " + HandInManifest.MAX_NAME_LENGTH + " characters");
        }
        Optional<HandInManifest> earlier = readEarlierHandIn(zip);
        List<String> lines = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Map<String, List<SourceFile>> work = new LearnerWorkCollector(home, codePaths, warnings::add).collect();
        SelfReport report = SelfReport.collect(home, warnings::add);
        HandInManifest manifest = new HandInManifest(name.strip(), List.copyOf(work.keySet()), report);

        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put(HandInManifest.FILE_NAME, manifest.toBytes());
        work.forEach((id, files) -> {
            files.forEach(file -> addSource(entries, id, file));
            lines.add(id + ": " + files.stream().map(SourceFile::fileName).collect(Collectors.joining(", ")));
        });
        addProgress(entries, LessonProgress.FILE_NAME, warnings);
        addProgress(entries, ExerciseProgress.FILE_NAME, warnings);
        lines.add("Lessons read: " + report.lessonsRead().size());
        lines.add("Lessons mastered: " + report.lessonsMastered().size());
        lines.add("Your attempts, hints and lessons are packed too. Your teacher sees them as self-reported.");
        if (work.isEmpty()) {
            warnings.add("This hand-in has no exercise: you have not changed any starter."
                    + " If you work in an IDE, add --code and the folder of your project.");
        }
        try {
            if (earlier.isPresent() && wouldLoseWork(earlier.get(), manifest)) {
                Path kept = FileBackup.copy(zip, Files.readAllBytes(zip));
                warnings.add("The earlier hand-in had other work. It is kept as " + kept.getFileName() + ".");
            }
            AtomicFileWriter.write(zip, pack(entries));
        } catch (AccessDeniedException e) {
            throw errorIn(zip, "cannot write the hand-in here; close the file if it is open, or choose another folder");
        } catch (IOException e) {
            throw errorIn(zip, "cannot write the hand-in: " + e.getMessage());
        }
        lines.add("Packed " + work.size() + (work.size() == 1 ? " exercise" : " exercises") + " into " + zip);
        return new HandInSummary(zip, manifest.exercises(), List.copyOf(lines), List.copyOf(warnings));
    }

    private static Optional<HandInManifest> readEarlierHandIn(Path zip) {
        if (Files.isDirectory(zip)) {
            throw errorIn(zip, "this is a folder; give the name of a file, such as hand-in.zip");
        }
        if (!String.valueOf(zip.getFileName()).toLowerCase(Locale.ROOT).endsWith(".zip")) {
            throw errorIn(zip, "the name of a hand-in must end in .zip");
        }
        if (!Files.exists(zip) || (Files.isRegularFile(zip) && zip.toFile().length() == 0)) {
            return Optional.empty();
        }
        Optional<HandInManifest> manifest;
        try (ZipArchive archive = DiskFile.root(zip, zip.toString()).openZip(Optional.empty())) {
            manifest = HandInManifest.in(archive.root());
        } catch (BadInputException notAHandIn) {
            manifest = Optional.empty();
        }
        if (manifest.isEmpty()) {
            throw errorIn(zip, "this file exists and is not a hand-in, so it is not replaced; choose another name");
        }
        return manifest;
    }

    /** The earlier hand-in may come from another computer, or from another learner. */
    private static boolean wouldLoseWork(HandInManifest earlier, HandInManifest current) {
        return !current.exercises().containsAll(earlier.exercises())
                || !(earlier.name().isEmpty() || earlier.name().equals(current.name()));
    }

    /** Two files from different folders may have one name. On Windows, letter case does not tell them apart. */
    private static void addSource(Map<String, byte[]> entries, String id, SourceFile file) {
        String path = "exercises/" + id + "/" + file.fileName();
        for (int number = 2; entries.keySet().stream().anyMatch(path::equalsIgnoreCase); number++) {
            path = "exercises/" + id + "/" + number + "/" + file.fileName();
        }
        entries.put(path, file.text().getBytes(StandardCharsets.UTF_8));
    }

    private void addProgress(Map<String, byte[]> entries, String fileName, List<String> warnings) {
        Path file = home.resolve(fileName);
        try {
            if (Files.exists(file)) {
                entries.put("progress/" + fileName, UserFileReader.read(file, 1));
            }
        } catch (BadInputException error) {
            warnings.add("Not packed: " + GradeRow.describe(error));
        }
    }

    private static byte[] pack(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static BadInputException errorIn(Path zip, String reason) {
        return BadInputException.inFile(zip.toString(), reason);
    }
}
