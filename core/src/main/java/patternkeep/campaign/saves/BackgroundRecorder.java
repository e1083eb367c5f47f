package patternkeep.campaign.saves;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import patternkeep.io.PrintableText;
import patternkeep.io.UserFileReader;
import patternkeep.level.Level;
import patternkeep.replay.OwnCodeHistory;
import patternkeep.replay.format.CarriedCode;
import patternkeep.replay.format.FighterHistory;
import patternkeep.replay.format.Recording;
import patternkeep.replay.format.RecordingWriter;
import patternkeep.replay.format.SavedLevelStatus;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.rules.history.Snapshot;

/** Compresses and writes a play on its own thread, so that no frame waits for the disk. */
final class BackgroundRecorder {
    private static final Duration WRITE_INTERVAL = Duration.ofMillis(200);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(3);
    private static final int BYTES_PER_ENTRY = 96;

    private final WriteQueue writeQueue = new WriteQueue();
    private final CountDownLatch closing = new CountDownLatch(1);
    private final CountDownLatch written = new CountDownLatch(1);
    private final AtomicBoolean errorReported = new AtomicBoolean();
    private final Path home;
    private final Consumer<String> notices;
    private final OwnCodeHistory ownCode;
    private final Set<CarriedCode> remembered = new HashSet<>();
    private @Nullable Snapshot lastCheckpoints;

    /** The recording begins with a copy of {@code earlier}, if any. */
    BackgroundRecorder(Path home, Optional<Recording> earlier, FighterHistory history, Consumer<String> notices) {
        this.home = home;
        this.notices = notices;
        this.ownCode = new OwnCodeHistory(home);
        setFighterHistory(history);
        // The queue drops a job once it has run, and so frees the earlier recording.
        earlier.ifPresent(recording -> enqueue(writer -> writer.add(recording), 0));
    }

    /** Call it once, after the first keyframe was added. A file is valid only if it has one. */
    void start(Level level) {
        Thread thread = new Thread(() -> run(level), "recorder");
        thread.setDaemon(true);
        thread.start();
    }

    /** {@code code} must be the user's own, as the code of a live play always is. */
    void add(RewindTimelineEntry entry, CarriedCode code) {
        if (!code.isEmpty() && remembered.add(code)) {
            enqueue(writer -> ownCode.remember(code.files()), 0);
        }
        int size = BYTES_PER_ENTRY;
        if (entry instanceof RewindTimelineEntry.Keyframe keyframe) {
            Snapshot checkpoints = keyframe.snapshot().checkpoints();
            size += keyframe.snapshot().world().size() + (checkpoints.equals(lastCheckpoints) ? 0 : checkpoints.size());
            lastCheckpoints = checkpoints;
        }
        enqueue(writer -> writer.add(entry, code), size);
    }

    void add(SavedLevelStatus status) {
        enqueue(writer -> writer.add(status), BYTES_PER_ENTRY);
    }

    void setFighterHistory(FighterHistory history) {
        enqueue(writer -> writer.setFighterHistory(history), 0);
    }

    private void enqueue(Consumer<RecordingWriter> job, int size) {
        if (!writeQueue.add(job, size)) {
            reportOnce("the disk is too slow");
        }
    }

    private void run(Level level) {
        SaveAndReplayWriter files = new SaveAndReplayWriter(this::reportOnce);
        try {
            RecordingWriter writer = new RecordingWriter(level.title(), level.files());
            writeQueue.drain().forEach(job -> job.accept(writer));
            files.open(home, writer.drainWithHeader(false), !level.files().isEmpty());
            boolean last = false;
            while (!last && files.isOpen()) {
                last = closing.await(WRITE_INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
                writeQueue.drain().forEach(job -> job.accept(writer));
                files.append(writer.drain(), writer.header(last), last);
            }
        } catch (InterruptedException | RuntimeException e) {
            reportOnce(String.valueOf(e.getMessage()));
        } finally {
            writeQueue.close();
            writeQueue.drain();
            files.releaseSave();
            written.countDown();
            files.close();
        }
    }

    private void reportOnce(String reason) {
        if (!errorReported.getAndSet(true)) {
            notices.accept("A part of this game is not saved: " + PrintableText.escape(reason) + ".");
        }
    }

    void close() {
        if (closing.getCount() == 0) {
            return;
        }
        writeQueue.close();
        closing.countDown();
        try {
            if (!written.await(CLOSE_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)) {
                reportOnce("the disk does not answer");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The jobs that wait for the disk. Adding never blocks, and the queue has a size limit in case the disk hangs. */
    static final class WriteQueue {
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
}
