package patternkeep.tools.tape;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.tiled.MapBundle;

/** A replay or a save, read and checked. Reading restores no world and unpacks no level. */
public final class Tape {
    private final Source source;
    private final Header header;
    private final String title;
    private final List<Take> takes;
    private final Status status;
    private final Optional<BadInput> tear;

    private Tape(Source source) {
        this.source = source;
        header = Header.read(source);
        Chunks chunks = new Chunks(source, header);
        title = chunks.required().caption();
        chunks.required();
        TakeReader reader = new TakeReader();
        for (Optional<Cursor> chunk = chunks.next(); chunk.isPresent(); chunk = chunks.next()) {
            reader.read(chunk.get());
        }
        takes = reader.takes();
        status = reader.status();
        tear = chunks.tear();
        if (takes.isEmpty()) {
            throw chunks.missing();
        }
    }

    /** Throws {@link BadInput} for what is in the file, and {@link IOException} for what keeps it from being read. */
    public static Tape read(Path file) throws IOException {
        return new Tape(Source.whole(file));
    }

    public static Tape of(String name, byte[] bytes) {
        return new Tape(new Source(name, bytes));
    }

    public String title() {
        return title;
    }

    /** Never empty. Only the last can be without steps. */
    public List<Take> takes() {
        return takes;
    }

    /** The take whose keyframe is the last one at or before a step. */
    public Take takeAt(int step) {
        int low = 0;
        int high = takes.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (takes.get(middle).firstStep() <= step) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return takes.get(low);
    }

    public int length() {
        return takes.get(takes.size() - 1).end();
    }

    public Status status() {
        return status;
    }

    /** False if the game was cut off, or is still running. */
    public boolean isSealed() {
        return header.sealed();
    }

    /** What is wrong with the end of the file. The takes hold all that came before it. */
    public Optional<BadInput> tear() {
        return tear;
    }

    /** Unpacks and reads the level, each time that it is called. */
    public Level level() {
        Chunks chunks = new Chunks(source, header);
        chunks.required();
        Cursor luggage = chunks.required();
        MapBundle files = Luggage.read(luggage);
        if (files.isEmpty()) {
            throw luggage.fault("the recording does not carry its level");
        }
        try {
            return Levels.open(files);
        } catch (BadInput e) {
            throw luggage.fault("the level in the recording cannot be read: " + e.getMessage());
        }
    }
}
