package patternkeep.tools.tape;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Rules;
import patternkeep.rules.Ticks;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Orders;
import patternkeep.rules.history.Moment;
import patternkeep.rules.history.Snapshot;
import patternkeep.tools.tiled.MapBundle;
import patternkeep.tools.timeline.Entry;

/** Turns a timeline's entries into the bytes of a tape. It touches no file, and keeps nothing that was taken. */
public final class TapeWriter {
    /** A torn end costs one chunk. */
    private static final int STEPS_PER_CHUNK = Ticks.PER_SECOND / 2;

    private final Pen pen = new Pen();
    private final ByteArrayOutputStream chunks = new ByteArrayOutputStream();
    private final Map<Command, Integer> words = new HashMap<>();
    private byte[] dictionary = Packed.NO_DICTIONARY;
    private @Nullable Snapshot ledger;
    private Status status = Status.FRESH;
    private int length = Header.SIZE;
    private int now;
    private int steps;
    private int commands;
    private int keyframes;

    /** Thrown when a play outgrows the format. What was taken before it is a whole tape. */
    public static final class Full extends RuntimeException {
        private static final long serialVersionUID = 1;

        Full() {
            super("it goes past the limits of a recording");
        }
    }

    public TapeWriter(String title, MapBundle files) {
        pen.caption(title);
        endChunk();
        Luggage.write(files, pen);
        endChunk();
    }

    public void add(Entry entry) {
        if (entry instanceof Entry.Step step) {
            step(step.commands(), Take.checkOf(step.fingerprint()));
        } else if (entry instanceof Entry.Keyframe keyframe) {
            keyframe(Rules.version(), keyframe.cause(), keyframe.moment());
        } else if (entry instanceof Entry.Rewind rewind) {
            now = rewind.step();
            pen.number(Tag.REWIND).number(now);
        }
    }

    public void add(Status changed) {
        status = changed;
        pen.number(Tag.STATUS).number(status.code());
    }

    /** Copies a play that is to go on. */
    public void add(Tape earlier) {
        for (Take take : earlier.takes()) {
            keyframe(take.rules(), take.cause(), take.still().moment());
            for (int step = take.firstStep(); step < take.end(); step++) {
                step(take.commands(step), take.check(step));
            }
        }
    }

    private void step(List<Command> step, char check) {
        if (steps % STEPS_PER_CHUNK == 0) {
            endChunk();
        }
        List<Integer> numbers = step.stream().map(this::numberOf).toList();
        now++;
        steps++;
        commands += step.size();
        require(steps <= Limits.STEPS && commands <= Limits.COMMANDS);
        pen.number(Tag.STEP + step.size());
        numbers.forEach(pen::number);
        pen.check(check);
    }

    private int numberOf(Command command) {
        return words.computeIfAbsent(command, unknown -> {
            String word = Orders.spell(unknown);
            require(words.size() < Limits.WORDS && Orders.read(word).isPresent());
            pen.number(Tag.WORD).text(word);
            return words.size();
        });
    }

    private void keyframe(int rules, String cause, Moment moment) {
        keyframes++;
        require(keyframes <= Limits.KEYFRAMES);
        require(Math.max(moment.world().size(), moment.ledger().size()) <= Limits.SNAPSHOT_BYTES);
        byte[] world = moment.world().toBytes();
        pen.number(Tag.KEYFRAME).number(rules).caption(cause).packed(world, dictionary);
        if (moment.ledger().equals(ledger)) {
            pen.number(0);
        } else {
            ledger = moment.ledger();
            pen.number(1).packed(ledger.toBytes(), dictionary);
        }
        // Most of a world never changes, so the first is the dictionary for all the others.
        if (keyframes == 1) {
            dictionary = world;
        }
    }

    private void endChunk() {
        byte[] body = pen.take();
        if (body.length > 0) {
            byte[] chunk = Chunks.frame(body, length);
            length += chunk.length;
            require(length <= Limits.FILE_BYTES);
            chunks.writeBytes(chunk);
        }
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new Full();
        }
    }

    /** The bytes to append since the last call. They count only once {@link #header} is written too. */
    public byte[] take() {
        endChunk();
        byte[] bytes = chunks.toByteArray();
        chunks.reset();
        return bytes;
    }

    public byte[] header(boolean sealed) {
        return new Header(length, now, status, sealed).toBytes();
    }

    /** The first bytes to be taken, with their header: a whole file. */
    public byte[] takeFile(boolean sealed) {
        byte[] body = take();
        return ByteBuffer.allocate(length).put(header(sealed)).put(body).array();
    }
}
