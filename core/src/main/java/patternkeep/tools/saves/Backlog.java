package patternkeep.tools.saves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.tools.tape.TapeWriter;
import patternkeep.tools.text.UserFile;

/** What waits for the disk. Adding never waits, and a disk that hangs cannot make it grow past a limit. */
final class Backlog {
    static final int MOST_BYTES = 16 * UserFile.MEBIBYTE;

    private List<Consumer<TapeWriter>> waiting = new ArrayList<>();
    private long bytes;
    private boolean ended;

    /** False if there was no room. That ends the backlog, since a tape with a gap would be a wrong one. */
    synchronized boolean add(Consumer<TapeWriter> job, int weight) {
        if (ended) {
            return true;
        }
        bytes += weight;
        if (bytes > MOST_BYTES) {
            ended = true;
            return false;
        }
        waiting.add(job);
        return true;
    }

    synchronized List<Consumer<TapeWriter>> take() {
        List<Consumer<TapeWriter>> taken = waiting;
        waiting = new ArrayList<>();
        bytes = 0;
        return taken;
    }

    /** Whatever comes from now on is dropped. */
    synchronized void end() {
        ended = true;
    }
}
