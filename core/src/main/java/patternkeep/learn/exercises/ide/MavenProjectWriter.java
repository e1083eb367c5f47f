package patternkeep.learn.exercises.ide;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import patternkeep.io.BadInputException;
import patternkeep.io.UserFileReader;
import patternkeep.learn.exercises.Exercise;
import patternkeep.usercode.SourceFile;

/**
 * Writes a Maven project with a package for each exercise, and the game's API. It never replaces a file, so it can run
 * again on the same folder to add what is missing.
 */
public final class MavenProjectWriter {
    private final Path folder;
    private final ApiMavenArtifact api = new ApiMavenArtifact();
    private int filesWritten;
    private int filesKept;

    public MavenProjectWriter(Path folder) {
        this.folder = folder;
    }

    /** Returns sentences that say what was done, and what to do next. */
    public List<String> write(List<Exercise> exercises) {
        String keptPom = readExistingPom();
        try {
            writeText("pom.xml", template("pom-template.xml").replace("@API_VERSION@", api.version()));
            writeText("README.md", readme(exercises));
            writeText(".gitignore", "target/\n");
            for (Map.Entry<String, byte[]> file : api.repositoryFiles().entrySet()) {
                writeIfMissing("lib/" + file.getKey(), file.getValue());
            }
            for (Exercise exercise : exercises) {
                writePackage(new ExercisePackage(exercise));
            }
        } catch (IOException e) {
            throw BadInputException.inFile(folder.toString(), "cannot write the project here: " + causeOf(e));
        }
        return summary(keptPom);
    }

    /** Empty if there is none. Another project's POM is refused, before any file is added to that project. */
    private String readExistingPom() {
        Path pom = folder.resolve("pom.xml");
        if (!Files.exists(pom)) {
            return "";
        }
        String text = new String(UserFileReader.read(pom, 1), StandardCharsets.UTF_8);
        if (!text.contains("patternkeep-api")) {
            throw BadInputException.inFile(
                    pom.toString(), "this folder already holds another Maven project. Choose a new folder");
        }
        return text;
    }

    private void writePackage(ExercisePackage exercisePackage) throws IOException {
        Map<String, String> files = exercisePackage.files();
        // The learner may have renamed a file. A new starter would then declare the same class a second time.
        Path packageFolder = folder.resolve(exercisePackage.folder());
        List<SourceFile> answer = Files.isDirectory(packageFolder)
                ? AnswerFiles.read(exercisePackage.exercise(), List.of(packageFolder))
                        .files()
                : List.of();
        for (Map.Entry<String, String> file : files.entrySet()) {
            if (answer.isEmpty() || !file.getKey().endsWith(".java")) {
                writeText(file.getKey(), file.getValue());
            } else {
                filesKept++;
            }
        }
    }

    private static String readme(List<Exercise> exercises) throws IOException {
        String rows = exercises.stream()
                .map(exercise ->
                        "| `" + exercise.id() + "` | " + exercise.kind().id() + " | " + exercise.minutes()
                                + " | [" + exercise.title().replaceAll("[\\\\|\\[\\]<]", "\\\\$0") + "]("
                                + new ExercisePackage(exercise).folder() + "/README.md) |")
                .collect(Collectors.joining("\n"));
        String firstId = exercises.stream().map(Exercise::id).findFirst().orElse("ID");
        return template("readme-template.md").replace("@FIRST_ID@", firstId).replace("@EXERCISES@", rows);
    }

    private List<String> summary(String keptPom) {
        List<String> lines = new ArrayList<>();
        lines.add("The Maven project is in " + folder + ". Files written: " + filesWritten + ".");
        if (filesKept > 0) {
            lines.add("Files that were already there, and are unchanged: " + filesKept + ".");
        }
        if (!keptPom.isEmpty() && !keptPom.contains(api.version())) {
            lines.add("pom.xml uses the API of another release. To use this one, set api.version there to "
                    + api.version() + ".");
        }
        lines.add("Open the folder in IntelliJ IDEA or VS Code, and read README.md.");
        return lines;
    }

    private void writeText(String path, String text) throws IOException {
        writeIfMissing(path, text.getBytes(StandardCharsets.UTF_8));
    }

    private void writeIfMissing(String path, byte[] bytes) throws IOException {
        Path file = folder.resolve(path).toAbsolutePath();
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            filesKept++;
            return;
        }
        Path parent = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
        filesWritten++;
    }

    private static String causeOf(IOException error) {
        if (error instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, and a folder is needed there";
        }
        return error instanceof AccessDeniedException ? "no permission" : String.valueOf(error.getMessage());
    }

    private static String template(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(MavenProjectWriter.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
