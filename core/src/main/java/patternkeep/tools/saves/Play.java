package patternkeep.tools.saves;

import java.nio.file.Path;
import java.util.function.Consumer;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.levels.Level;
import patternkeep.tools.tape.Status;
import patternkeep.tools.timeline.Entry;
import patternkeep.tools.timeline.Timeline;

/** One go at a level, retries included. Whatever its timeline records goes to a save and to the last replay. */
public final class Play implements AutoCloseable {
    private final Level level;
    private final Quest quest;
    private final Timeline timeline;
    private final Recorder recorder;
    private Status status = Status.FRESH;
    private boolean finished;

    Play(Level level, Quest quest, Timeline timeline, Recorder recorder) {
        this.level = level;
        this.quest = quest;
        this.timeline = timeline;
        this.recorder = recorder;
        timeline.entries().subscribe(entry -> {
            recorder.add(entry);
            noteStatus();
        });
        noteStatus();
    }

    /** Returns at once. {@code notices} hears, once and on any thread, if the play cannot be kept. */
    public static Play begin(Path home, Level level, Quest quest, Consumer<String> notices) {
        Entry start = new Entry.Keyframe(quest.moment(), "");
        Recorder recorder = Recorder.start(home, level, writer -> writer.add(start), notices);
        return new Play(level, quest, new Timeline(quest), recorder);
    }

    public Level level() {
        return level;
    }

    public Quest quest() {
        return quest;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** Back to the last checkpoint. The failed attempt stays in the replay. */
    public void retry() {
        quest.retry();
        timeline.cut("retry");
    }

    /** Says that the level is won and its upgrade taken: Continue then leads into the next one, with this fighter. */
    public void finish() {
        finished = true;
        timeline.cut("finish");
    }

    private void noteStatus() {
        Outcome outcome = quest.world().outcome();
        // A rewind can take a victory back.
        finished &= outcome == Outcome.WON;
        Status now = new Status(outcome, quest.hasCheckpoint(), finished);
        if (!now.equals(status)) {
            status = now;
            recorder.add(now);
        }
    }

    /** Waits for the last writes, but not long for a disk that hangs. Closing twice is harmless. */
    @Override
    public void close() {
        timeline.mark();
        recorder.close();
    }
}
