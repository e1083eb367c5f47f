package patternkeep.campaign.saves;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import patternkeep.campaign.summary.LevelSummary;
import patternkeep.campaign.summary.LevelSummaryTracker;
import patternkeep.campaign.summary.PlayStatistics;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.replay.format.CarriedCode;
import patternkeep.replay.format.CarriedCodeSelector;
import patternkeep.replay.format.FighterHistory;
import patternkeep.replay.format.RecordedRunSegment;
import patternkeep.replay.format.Recording;
import patternkeep.replay.format.SavedLevelStatus;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.rules.commands.LevelUpCommand;
import patternkeep.rules.commands.TakeBoonCommand;
import patternkeep.rules.history.ClassChangePolicy;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.upgrades.Boon;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.runtime.UserCodeException;

/** One level being played, including its retries. Its timeline is written to a save and to the last replay. */
public final class PlaySession implements AutoCloseable {
    private final Path home;
    private final Consumer<String> notices;
    private final MapLevelRunner runner;
    private final RewindTimeline timeline;
    private final BackgroundRecorder recorder;
    private final LevelSummaryTracker tracker;
    private Level level;
    private CarriedCodeSelector codeSelector = new CarriedCodeSelector(CompiledUserCode.installed());

    /** The code of the keyframes that a rewind or the lens may still reach. */
    private final Set<CarriedCode> codeInHistory = new HashSet<>();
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
            FighterHistory history,
            Consumer<String> notices) {
        this.home = home;
        this.notices = notices;
        this.level = level;
        this.runner = runner;
        this.timeline = timeline;
        recorder = new BackgroundRecorder(home, earlier, history, notices);
        tracker = new LevelSummaryTracker(runner, timeline, earlier);
        tracker.setFighterHistory(history);
        earlier.ifPresent(recording -> recording.segments().stream()
                .map(RecordedRunSegment::code)
                .filter(code -> code.isPartOf(CompiledUserCode.installed()))
                .forEach(codeInHistory::add));
        record(
                earlier.isPresent()
                        ? new RewindTimelineEntry.Rewind(timeline.currentStep())
                        : new RewindTimelineEntry.Keyframe(runner.snapshot(), ""));
        recorder.start(level);
        lastCause = earlier.map(recording -> recording.segmentAt(timeline.currentStep()))
                .filter(segment -> segment.firstStep() == timeline.currentStep())
                .map(RecordedRunSegment::cause)
                .orElse("");
        timeline.entries().subscribe(entry -> {
            record(entry);
            lastCause = entry instanceof RewindTimelineEntry.Keyframe keyframe ? keyframe.cause() : "";
            updateStatus();
        });
        updateStatus();
    }

    private void record(RewindTimelineEntry entry) {
        CarriedCode code = codeSelector.select(entry);
        recorder.add(entry, code);
        if (entry instanceof RewindTimelineEntry.Keyframe keyframe) {
            codeInHistory.add(code);
            tracker.noteKeyframe(code, keyframe.cause());
        }
    }

    /** Does not wait for the disk. If saving fails, {@code notices} is called once, on any thread. */
    public static PlaySession begin(Path home, Level level, MapLevelRunner runner, Consumer<String> notices) {
        return begin(home, level, runner, FighterHistory.CLEAN, notices);
    }

    static PlaySession begin(
            Path home, Level level, MapLevelRunner runner, FighterHistory history, Consumer<String> notices) {
        return new PlaySession(home, level, runner, new RewindTimeline(runner), Optional.empty(), history, notices);
    }

    /** Closes this play, and begins another with the same fighter: the next level, or this one again. */
    public PlaySession beginNext(Level nextLevel, MapLevelRunner nextRunner) {
        close();
        return begin(home, nextLevel, nextRunner, tracker.fighterHistory(), notices);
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
        timeline.recordChange(causeToRecord(cause));
    }

    private String causeToRecord(String cause) {
        return PlayStatistics.isConsoleChange(lastCause) ? lastCause : cause;
    }

    /**
     * Installs other code, and replaces every object of the old classes by one of the new. If a class that this play
     * used has changed, the earlier steps could not be run again, so the rewind and the lens stop here.
     *
     * @return what the world lost, as lines for the player
     */
    public List<String> replaceCode(CompiledUserCode next) {
        LevelSnapshot before = lastGoodSnapshot();
        ClassChangePolicy policy =
                new ClassChangePolicy(codeSelector.select(before).classDetails(), type -> false);
        next.install();
        codeSelector = new CarriedCodeSelector(next);
        reloadMap();
        if (codeInHistory.stream().allMatch(code -> code.isPartOf(next))) {
            runner.resume(before, List.of());
            return List.of();
        }
        runner.resume(MapLevelRunner.adapt(before, policy), List.of());
        codeInHistory.clear();
        tracker.noteCodeChange();
        timeline.recordChangeAndForgetPast(causeToRecord(PlayStatistics.CODE_CHANGE));
        return ClassChangeNotices.of(policy);
    }

    /** Only a user's map can name a user's class. */
    private void reloadMap() {
        if (LevelLoader.builtInNumberOf(level).isEmpty() && !level.files().isEmpty()) {
            level = LevelLoader.open(level.files());
            runner.replacePlan(level.plan());
        }
    }

    /**
     * Takes every object of this class out of the world and its checkpoints, with those of its subclasses and of the
     * classes inside it. A rewind can go back to before that.
     *
     * @return what the world lost, as lines for the player
     */
    public List<String> removeObjectsOf(Class<?> userClass) {
        LevelSnapshot before = lastGoodSnapshot();
        ClassChangePolicy policy = new ClassChangePolicy(
                codeSelector.select(before).classDetails(),
                type -> userClass.isAssignableFrom(type) || type.getName().startsWith(userClass.getName() + "$"));
        runner.resume(MapLevelRunner.adapt(before, policy), List.of());
        recordChange(PlayStatistics.CODE_CHANGE);
        return ClassChangeNotices.of(policy);
    }

    /** A user's class may have thrown in the middle of a tick, or may hold something that cannot be saved. */
    private LevelSnapshot lastGoodSnapshot() {
        timeline.rollBackFailedStep();
        try {
            return runner.snapshot();
        } catch (UserCodeException unsaveable) {
            timeline.restoreCurrentStep();
            return runner.snapshot();
        }
    }

    /** Gives the reward for a won level. Continue then starts the next level with this fighter. */
    public void finish(LevelSummary summary, Boon boon) {
        tracker.setFighterHistory(summary.eligibility().historyForNextLevel());
        recorder.setFighterHistory(tracker.fighterHistory());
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
        try {
            timeline.takeKeyframe();
        } finally {
            recorder.close();
        }
    }
}
