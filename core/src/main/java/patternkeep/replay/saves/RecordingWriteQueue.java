package patternkeep.replay.saves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.io.UserFileReader;
import patternkeep.replay.format.RecordingWriter;

/** What waits for the disk. Adding never waits, and a disk that hangs cannot make it grow past a limit. */
final class RecordingWriteQueue {
    static final int MAX_BYTES = 16 * UserFileReader.MEBIBYTE;

    private List<Consumer<RecordingWriter>> waiting = new ArrayList<>();
    private long bytes;
    private boolean closed;

    /** False if there was no room. That ends the backlog, since a tape with a gap would be a wrong one. */
    synchronized boolean add(Consumer<RecordingWriter> job, int size) {
        if (closed) {
            return true;
        }
        bytes += size;
        if (bytes > MAX_BYTES) {
            closed = true;
            return false;
        }
        waiting.add(job);
        return true;
    }

    synchronized List<Consumer<RecordingWriter>> drain() {
        List<Consumer<RecordingWriter>> taken = waiting;
        waiting = new ArrayList<>();
        bytes = 0;
        return taken;
    }

    /** Whatever comes from now on is dropped. */
    synchronized void close() {
        closed = true;
    }
}
