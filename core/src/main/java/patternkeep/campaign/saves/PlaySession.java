package patternkeep.campaign.saves;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.campaign.summary.LevelSummary;
import patternkeep.campaign.summary.LevelSummaryTracker;
import patternkeep.campaign.summary.PlayStatistics;
import patternkeep.level.Level;
import patternkeep.replay.format.RecordedRunSegment;
import patternkeep.replay.format.Recording;
import patternkeep.replay.format.SavedLevelStatus;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.rules.commands.LevelUpCommand;
import patternkeep.rules.commands.TakeBoonCommand;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.upgrades.Boon;

/** One level being played, including its retries. Its timeline is written to a save and to the last replay. */
public final class PlaySession implements AutoCloseable {
    private final Level level;
    private final MapLevelRunner runner;
    private final RewindTimeline timeline;
    private final BackgroundRecorder recorder;
    private final LevelSummaryTracker tracker;
    /** The cause of the latest change since the last step, or empty. */
    private String lastCause;

    private SavedLevelStatus status = SavedLevelStatus.INITIAL;
    private boolean finished;

    /** With an {@code earlier} recording, the play goes on from the timeline's current step. */
    PlaySession(
            Path home,
            Level level,
            MapLevelRunner runner,
            RewindTimeline timeline,
            Optional<Recording> earlier,
            Consumer<String> notices) {
        this.level = level;
        this.runner = runner;
        this.timeline = timeline;
        RewindTimelineEntry first = earlier.isPresent()
                ? new RewindTimelineEntry.Rewind(timeline.currentStep())
                : new RewindTimelineEntry.Keyframe(runner.snapshot(), "");
        recorder = new BackgroundRecorder(home, level, earlier, first, notices);
        tracker = new LevelSummaryTracker(runner, timeline, earlier);
        lastCause = earlier.map(recording -> recording.segmentAt(timeline.currentStep()))
                .filter(segment -> segment.firstStep() == timeline.currentStep())
                .map(RecordedRunSegment::cause)
                .orElse("");
        timeline.entries().subscribe(entry -> {
            recorder.add(entry);
            lastCause = entry instanceof RewindTimelineEntry.Keyframe keyframe ? keyframe.cause() : "";
            updateStatus();
        });
        updateStatus();
    }

    /** Does not wait for the disk. If saving fails, {@code notices} is called once, on any thread. */
    public static PlaySession begin(Path home, Level level, MapLevelRunner runner, Consumer<String> notices) {
        return new PlaySession(home, level, runner, new RewindTimeline(runner), Optional.empty(), notices);
    }

    public Level level() {
        return level;
    }

    public MapLevelRunner mapRunner() {
        return runner;
    }

    public RewindTimeline timeline() {
        return timeline;
    }

    public LevelSummaryTracker tracker() {
        return tracker;
    }

    /** Goes back to the last checkpoint. The failed attempt stays in the replay. */
    public void retry() {
        runner.retry();
        recordChange("retry");
    }

    /**
     * Records a change that is part of ordinary play. A recording keeps one cause for each step, so an earlier console
     * change at this step keeps its cause.
     */
    public void recordChange(String cause) {
        timeline.recordChange(PlayStatistics.isConsoleChange(lastCause) ? lastCause : cause);
    }

    /** Gives the reward for a won level. Continue then starts the next level with this fighter. */
    public void finish(LevelSummary summary, Boon boon) {
        runner.player().progress().addTotals(summary.totals());
        // A late arrow may have killed the fighter after the victory, and a dead fighter ignores commands.
        runner.player().chain().health().heal(1);
        recordChange("finish");
        // Played as a step, so that the replay holds the choice.
        timeline.advance(List.of(new LevelUpCommand(), new TakeBoonCommand(boon)));
        finished = true;
        timeline.takeKeyframe();
    }

    private void updateStatus() {
        LevelOutcome outcome = runner.world().outcome();
        boolean hasCheckpoint = runner.hasCheckpoint();
        // A rewind can undo a victory.
        finished &= outcome == LevelOutcome.WON;
        if (outcome != status.outcome() || hasCheckpoint != status.hasCheckpoint() || finished != status.finished()) {
            status = new SavedLevelStatus(outcome, hasCheckpoint, finished);
            recorder.add(status);
        }
    }

    /**
     * The same moment would crash again, so the save goes back to the last checkpoint. A rewind from there still
     * reaches that moment. A won level stays won.
     */
    public void closeAfterCrash() {
        try {
            if (status.outcome() != LevelOutcome.WON) {
                retry();
            }
        } finally {
            close();
        }
    }

    /** Waits a few seconds at most for the last writes. Closing twice is harmless. */
    @Override
    public void close() {
        timeline.takeKeyframe();
        recorder.close();
    }
}
