package patternkeep.tools.tape;

import java.nio.ByteBuffer;
import java.util.function.UnaryOperator;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.levels.Level;
import patternkeep.tools.timeline.Entry;
import patternkeep.tools.timeline.Masher;
import patternkeep.tools.timeline.Timeline;

/** Records a play into memory. */
public final class Studio {
    public final Quest quest;
    public final Timeline timeline;
    public final TapeWriter writer;

    public Studio(Level level, long seed) {
        this(level, seed, UnaryOperator.identity());
    }

    /** {@code forger} may change each entry before it is written, under a valid checksum. */
    public Studio(Level level, long seed, UnaryOperator<Entry> forger) {
        quest = new Quest(level.plan(), seed);
        timeline = new Timeline(quest);
        writer = new TapeWriter(level.title(), level.files());
        writer.add(forger.apply(new Entry.Keyframe(quest.moment(), "")));
        timeline.entries().subscribe(entry -> writer.add(forger.apply(entry)));
    }

    public Studio mash(long seed, int steps) {
        new Masher(seed).play(quest, timeline, steps);
        return this;
    }

    public byte[] sealed() {
        timeline.mark();
        return writer.takeFile(true);
    }

    /** The same file, as the next version of the format would begin it. */
    public static byte[] newer(byte[] tape) {
        byte[] bytes = tape.clone();
        bytes[9]++;
        ByteBuffer.wrap(bytes).putInt(12, Chunks.checksum(bytes, 0, 12));
        return bytes;
    }
}
