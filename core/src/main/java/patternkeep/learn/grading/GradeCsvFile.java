package patternkeep.learn.grading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import patternkeep.io.AtomicFileWriter;
import patternkeep.io.BadInputException;

/** A file of grades that Excel opens correctly. It is written in one step, so a stopped run leaves the earlier file. */
public final class GradeCsvFile {
    /** Without it, Excel on Windows reads the file in the system's code page, which garbles names. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final int START_BYTES = 64;

    private final Path file;
    private final StringBuilder text = new StringBuilder(BYTE_ORDER_MARK);

    /** Refuses at once a file that may not be replaced, so that no time is spent on grading. */
    public GradeCsvFile(Path file) {
        this.file = file;
        if (!Files.exists(file)) {
            return;
        }
        try {
            if (!Files.isRegularFile(file) || !holdsGrades(file)) {
                throw BadInputException.inFile(
                        file.toString(), "this exists and is not a file of grades, so it is not replaced");
            }
            Files.newByteChannel(file, StandardOpenOption.WRITE).close();
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private static boolean holdsGrades(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(START_BYTES), StandardCharsets.UTF_8).replace(BYTE_ORDER_MARK, "");
            return start.isEmpty() || start.matches("(?s)student.exercise.passed.*");
        }
    }

    public void addLine(String line) {
        text.append(line).append("\r\n");
    }

    public void save() {
        try {
            AtomicFileWriter.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private BadInputException cannotWrite(IOException cause) {
        return BadInputException.inFile(
                file.toString(), "cannot write the grades; close the file if it is open in Excel (" + cause + ")");
    }
}
