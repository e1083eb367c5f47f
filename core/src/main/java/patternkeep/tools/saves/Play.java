package patternkeep.tools.saves;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.rules.commands.TakeBoon;
import patternkeep.rules.commands.TakeUpgrade;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.campaign.Report;
import patternkeep.tools.campaign.Reporter;
import patternkeep.tools.levels.Level;
import patternkeep.tools.tape.Status;
import patternkeep.tools.tape.Take;
import patternkeep.tools.tape.Tape;
import patternkeep.tools.timeline.Entry;
import patternkeep.tools.timeline.Timeline;

/** One go at a level, retries included. Whatever its timeline records goes to a save and to the last replay. */
public final class Play implements AutoCloseable {
    private final Level level;
    private final Quest quest;
    private final Timeline timeline;
    private final Recorder recorder;
    private final Reporter reporter;
    /** What cut the timeline since its last step, if anything did. */
    private String lastCause;

    private Status status = Status.FRESH;
    private boolean finished;

    Play(Level level, Quest quest, Timeline timeline, Recorder recorder, Optional<Tape> soFar) {
        this.level = level;
        this.quest = quest;
        this.timeline = timeline;
        this.recorder = recorder;
        reporter =
                soFar.map(tape -> new Reporter(quest, timeline, tape)).orElseGet(() -> new Reporter(quest, timeline));
        lastCause = soFar.map(tape -> tape.takeAt(timeline.now()))
                .filter(take -> take.firstStep() == timeline.now())
                .map(Take::cause)
                .orElse("");
        timeline.entries().subscribe(entry -> {
            recorder.add(entry);
            lastCause = entry instanceof Entry.Keyframe keyframe ? keyframe.cause() : "";
            noteStatus();
        });
        noteStatus();
    }

    /** Returns at once. {@code notices} hears, once and on any thread, if the play cannot be kept. */
    public static Play begin(Path home, Level level, Quest quest, Consumer<String> notices) {
        Entry start = new Entry.Keyframe(quest.moment(), "");
        Recorder recorder = Recorder.start(home, level, writer -> writer.add(start), notices);
        return new Play(level, quest, new Timeline(quest), recorder, Optional.empty());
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

    public Reporter reporter() {
        return reporter;
    }

    /** Back to the last checkpoint. The failed attempt stays in the replay. */
    public void retry() {
        quest.retry();
        cut("retry");
    }

    /** For a change that is part of ordinary play. A tape keeps one cause a step, and it must not hide the console's. */
    public void cut(String cause) {
        timeline.cut(Reporter.isMeddling(lastCause) ? lastCause : cause);
    }

    /** Takes the reward of a level that is won. Continue then leads into the next one, with this fighter. */
    public void finish(Report report, Boon boon) {
        quest.player()
                .progress()
                .tally(report.totals()); // A stray arrow may have come after the victory, and the dead take no orders.
        quest.player().chain().health().heal(1);
        cut("finish");
        // As a step, so that the replay holds the choice.
        timeline.advance(List.of(new TakeUpgrade(), new TakeBoon(boon)));
        finished = true;
        timeline.mark();
    }

    private void noteStatus() {
        Outcome outcome = quest.world().outcome();
        boolean hasCheckpoint = quest.hasCheckpoint();
        // A rewind can take a victory back.
        finished &= outcome == Outcome.WON;
        if (outcome != status.outcome() || hasCheckpoint != status.hasCheckpoint() || finished != status.finished()) {
            status = new Status(outcome, hasCheckpoint, finished);
            recorder.add(status);
        }
    }

    /**
     * Closes the play after a crash. The same moment would crash again, so the save goes back to the last checkpoint,
     * from where a rewind still reaches that moment. A victory stands.
     */
    public void abandon() {
        try {
            if (status.outcome() != Outcome.WON) {
                retry();
            }
        } finally {
            close();
        }
    }

    /** Waits for the last writes, but not long for a disk that hangs. Closing twice is harmless. */
    @Override
    public void close() {
        timeline.mark();
        recorder.close();
    }
}
