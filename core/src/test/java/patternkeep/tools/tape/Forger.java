package patternkeep.tools.tape;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Orders;
import patternkeep.rules.history.Moment;
import patternkeep.rules.history.Snapshot;
import patternkeep.tools.tiled.MapBundle;
import patternkeep.tools.timeline.Entry;

/** Takes checksums and deflate out of a fuzzer's way, so that its changes reach what they protect. */
public final class Forger {
    private static final int TAKES_KEPT = 2;
    private static final int VERSIONS_END = 12;
    private static final int LENGTH_AT = 16;

    private Forger() {}

    /** The end of a tape, in three chunks. Its snapshots are in deflate's stored form, where each byte is itself. */
    public static byte[] laidOpen(Tape tape) {
        Pen luggage = new Pen();
        Luggage.write(tape.level().files(), luggage);
        List<Take> takes = tape.takes();
        ByteArrayOutputStream entries = new ByteArrayOutputStream();
        List<Command> words = new ArrayList<>();
        takes.stream().skip(Math.max(0, takes.size() - TAKES_KEPT)).forEach(take -> write(take, words, entries));
        entries.writeBytes(
                new Pen().number(Tag.STATUS).number(tape.status().code()).take());
        return file(new Pen().caption(tape.title()).take(), luggage.take(), entries.toByteArray());
    }

    private static void write(Take take, List<Command> words, ByteArrayOutputStream out) {
        Pen pen = new Pen();
        out.writeBytes(pen.number(Tag.KEYFRAME)
                .number(take.rules())
                .caption(take.cause())
                .take());
        store(take.still().world(), out);
        out.write(1);
        store(take.still().moment().ledger(), out);
        for (int step = take.firstStep(); step < take.end(); step++) {
            for (Command command : take.commands(step)) {
                if (!words.contains(command)) {
                    words.add(command);
                    pen.number(Tag.WORD).text(Orders.spell(command));
                }
            }
            pen.number(Tag.STEP + take.commands(step).size());
            take.commands(step).forEach(command -> pen.number(words.indexOf(command)));
            pen.check(take.check(step));
        }
        out.writeBytes(pen.take());
    }

    /** One last block: a byte that says so, then the length and its complement. */
    private static void store(Snapshot snapshot, ByteArrayOutputStream out) {
        int size = snapshot.size();
        ByteBuffer block = ByteBuffer.allocate(size + 5).order(ByteOrder.LITTLE_ENDIAN);
        block.put((byte) 1).putShort((short) size).putShort((short) ~size).put(snapshot.toBytes());
        out.writeBytes(new Pen().number(size).number(block.capacity()).take());
        out.writeBytes(block.array());
    }

    /** A finished tape with these chunks. */
    static byte[] file(byte[]... bodies) {
        ByteArrayOutputStream chunks = new ByteArrayOutputStream();
        for (byte[] body : bodies) {
            chunks.writeBytes(Chunks.frame(body, Header.SIZE + chunks.size()));
        }
        int length = Header.SIZE + chunks.size();
        byte[] header = new Header(length, 0, Status.FRESH, true).toBytes();
        return ByteBuffer.allocate(length).put(header).put(chunks.toByteArray()).array();
    }

    /** The same bytes with every checksum right, and a third chunk that runs to the end of the file. */
    public static byte[] mended(byte[] damaged) {
        byte[] bytes = damaged.clone();
        if (bytes.length < Header.SIZE) {
            return bytes;
        }
        ByteBuffer file = ByteBuffer.wrap(bytes).putInt(LENGTH_AT, bytes.length);
        seal(file, 0, VERSIONS_END);
        seal(file, 0, Header.SIZE - Integer.BYTES);
        int start = Header.SIZE;
        for (int chunk = 1; bytes.length - start >= 2 * Integer.BYTES; chunk++) {
            int room = bytes.length - start - 2 * Integer.BYTES;
            int length = chunk == 3 ? room : Math.max(0, Math.min(room, file.getInt(start)));
            file.putInt(start, length);
            seal(file, start, start + Integer.BYTES + length);
            start += length + 2 * Integer.BYTES;
        }
        return bytes;
    }

    private static void seal(ByteBuffer file, int from, int to) {
        file.putInt(to, Chunks.checksum(file.array(), from, to) + from);
    }

    /** A replay of one moment and one step. */
    public static byte[] of(Moment moment, MapBundle files) {
        TapeWriter writer = new TapeWriter("forged", files);
        writer.add(new Entry.Keyframe(moment, ""));
        writer.add(new Entry.Step(List.of(Action.PRIMARY.onPress()), 0));
        return writer.takeFile(true);
    }
}
