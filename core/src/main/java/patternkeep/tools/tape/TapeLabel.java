package patternkeep.tools.tape;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.text.BadInput;

/** What the first bytes of a tape say of it. The rest of the file is not read, and may be damaged. */
public record TapeLabel(Path file, String title, int steps, Outcome outcome, Instant time) {
    private static final int ENOUGH_BYTES = 1024;

    /** Empty for any file that this version cannot open. */
    public static Optional<TapeLabel> of(Path file) {
        try {
            Source source = Source.start(file, ENOUGH_BYTES);
            Header header = Header.read(source);
            String title = new Chunks(source, header).required().caption();
            Instant time = Files.getLastModifiedTime(file).toInstant();
            return Optional.of(
                    new TapeLabel(file, title, header.steps(), header.status().outcome(), time));
        } catch (IOException | BadInput e) {
            return Optional.empty();
        }
    }

    /** Whether a newer Patternkeep wrote the file. */
    public static boolean isNewer(Path file) throws IOException {
        return Files.isRegularFile(file)
                && Header.isNewer(Source.start(file, Header.SIZE).bytes());
    }
}
