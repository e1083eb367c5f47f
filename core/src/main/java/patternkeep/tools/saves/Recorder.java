package patternkeep.tools.saves;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.history.Moment;
import patternkeep.rules.history.Snapshot;
import patternkeep.tools.levels.Level;
import patternkeep.tools.tape.Status;
import patternkeep.tools.tape.TapeWriter;
import patternkeep.tools.text.Printable;
import patternkeep.tools.timeline.Entry;

/** Packs and writes a play on a thread of its own, so that no frame waits for the disk. */
final class Recorder {
    private static final Duration WRITE_EVERY = Duration.ofMillis(200);
    private static final Duration LONGEST_CLOSE = Duration.ofSeconds(3);
    private static final int BYTES_PER_ENTRY = 96;

    private final Backlog backlog = new Backlog();
    private final CountDownLatch closing = new CountDownLatch(1);
    private final CountDownLatch written = new CountDownLatch(1);
    private final AtomicBoolean complained = new AtomicBoolean();
    private final Consumer<String> notices;
    private @Nullable Snapshot ledger;

    private Recorder(Consumer<String> notices) {
        this.notices = notices;
    }

    /** {@code opening} writes the play so far, which is at least a keyframe. */
    static Recorder start(Path home, Level level, Consumer<TapeWriter> opening, Consumer<String> notices) {
        Recorder recorder = new Recorder(notices);
        // Through the backlog, which lets go of it: it may hold a whole earlier tape.
        recorder.queue(opening, 0);
        Thread thread = new Thread(() -> recorder.run(home, level), "recorder");
        thread.setDaemon(true);
        thread.start();
        return recorder;
    }

    void add(Entry entry) {
        int weight = BYTES_PER_ENTRY;
        if (entry instanceof Entry.Keyframe keyframe) {
            Moment moment = keyframe.moment();
            weight += moment.world().size()
                    + (moment.ledger().equals(ledger) ? 0 : moment.ledger().size());
            ledger = moment.ledger();
        }
        queue(writer -> writer.add(entry), weight);
    }

    void add(Status status) {
        queue(writer -> writer.add(status), BYTES_PER_ENTRY);
    }

    private void queue(Consumer<TapeWriter> job, int weight) {
        if (!backlog.add(job, weight)) {
            complain("the disk does not keep up");
        }
    }

    private void run(Path home, Level level) {
        Copies copies = new Copies(this::complain);
        try {
            TapeWriter writer = new TapeWriter(level.title(), level.files());
            backlog.take().forEach(job -> job.accept(writer));
            copies.open(home, writer.takeFile(false), !level.files().isEmpty());
            boolean last = false;
            while (!last && copies.isOpen()) {
                last = closing.await(WRITE_EVERY.toMillis(), TimeUnit.MILLISECONDS);
                backlog.take().forEach(job -> job.accept(writer));
                copies.append(writer.take(), writer.header(last), last);
            }
        } catch (InterruptedException | RuntimeException e) {
            complain(String.valueOf(e.getMessage()));
        } finally {
            backlog.end();
            backlog.take();
            copies.release();
            written.countDown();
            copies.close();
        }
    }

    private void complain(String reason) {
        if (!complained.getAndSet(true)) {
            notices.accept("This play is not being saved in full: " + Printable.of(reason) + ".");
        }
    }

    void close() {
        if (closing.getCount() == 0) {
            return;
        }
        backlog.end();
        closing.countDown();
        try {
            if (!written.await(LONGEST_CLOSE.toMillis(), TimeUnit.MILLISECONDS)) {
                complain("the disk does not answer");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
