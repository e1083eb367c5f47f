package patternkeep.campaign.saves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.io.UserFileReader;
import patternkeep.replay.format.RecordingWriter;

/** The jobs that wait for the disk. Adding never blocks, and the queue has a size limit in case the disk hangs. */
final class RecordingWriteQueue {
    static final int MAX_BYTES = 16 * UserFileReader.MEBIBYTE;

    private List<Consumer<RecordingWriter>> waiting = new ArrayList<>();
    private long bytes;
    private boolean closed;

    /** Returns false if the job does not fit. The queue then closes, because a recording must have no gap. */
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

    /** Later jobs are dropped. */
    synchronized void close() {
        closed = true;
    }
}
