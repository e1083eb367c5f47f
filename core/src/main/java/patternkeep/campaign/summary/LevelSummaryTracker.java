package patternkeep.campaign.summary;

import java.util.concurrent.CompletableFuture;
import patternkeep.replay.format.RecordedRunSegment;
import patternkeep.replay.format.Recording;
import patternkeep.replay.timeline.Timeline;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.world.ItemCategory;

/** Collects the {@link LevelSummary} of one play, including the sessions before a Continue. */
public final class LevelSummaryTracker {
    private final MapLevelRunner mapRunner;
    private final Timeline timeline;
    private final PlayStatistics thisSession = new PlayStatistics();
    private final CompletableFuture<PlayStatistics> earlierSessions;
    /** How many steps of earlier sessions still count. A rewind can undo some of them. */
    private int earlierStepsLeft;

    /** For a play that begins now. */
    public LevelSummaryTracker(MapLevelRunner mapRunner, Timeline timeline) {
        this(mapRunner, timeline, CompletableFuture.completedFuture(new PlayStatistics()));
    }

    /** For a play that continues a recording. Another thread runs the recording again, so this returns at once. */
    public LevelSummaryTracker(MapLevelRunner mapRunner, Timeline timeline, Recording earlierRecording) {
        this(
                mapRunner,
                timeline,
                CompletableFuture.supplyAsync(
                        () -> statisticsOf(earlierRecording), LevelSummaryTracker::runInBackground));
    }

    private LevelSummaryTracker(
            MapLevelRunner mapRunner, Timeline timeline, CompletableFuture<PlayStatistics> earlierSessions) {
        this.mapRunner = mapRunner;
        this.timeline = timeline;
        this.earlierSessions = earlierSessions;
        earlierStepsLeft = timeline.currentStep();
        if (mapRunner.world().outcome() == LevelOutcome.WON) {
            thisSession.addWin(timeline.currentStep());
        }
        PlayStatisticsCollector.subscribe(mapRunner, timeline, thisSession);
        timeline.entries().subscribe(entry -> earlierStepsLeft = Math.min(earlierStepsLeft, timeline.currentStep()));
    }

    private static void runInBackground(Runnable work) {
        Thread thread = new Thread(work, "level-summary");
        thread.setDaemon(true);
        thread.start();
    }

    private static PlayStatistics statisticsOf(Recording recording) {
        PlayStatistics statistics = new PlayStatistics();
        for (RecordedRunSegment segment : recording.segments()) {
            if (segment.startsWithChange()) {
                statistics.addChange(segment.firstStep(), segment.cause());
            }
            // The current rules could produce events that the player never saw.
            if (!segment.hasOtherRules()) {
                playAgain(segment, statistics);
            }
        }
        return statistics;
    }

    private static void playAgain(RecordedRunSegment segment, PlayStatistics statistics) {
        try {
            MapLevelRunner mapRunner = segment.keyframe().restoreRunner();
            Timeline timeline = new Timeline(mapRunner, segment.firstStep());
            PlayStatisticsCollector.subscribe(mapRunner, timeline, statistics);
            segment.stepsBefore(segment.end()).forEach(timeline::advance);
        } catch (RuntimeException expected) {
            // A damaged old keyframe loses only the counts of its two seconds. The play goes on.
        }
    }

    /** Whether a change with this cause came from the console or a what-if. */
    public static boolean isConsoleChange(String cause) {
        return PlayStatistics.isConsoleChange(cause);
    }

    /** Whether {@link #summary} would return without waiting. */
    public boolean isReady() {
        return earlierSessions.isDone();
    }

    public LevelSummary summary() {
        PlayStatistics all = new PlayStatistics();
        all.append(earlierSessions.join());
        all.forgetAfter(earlierStepsLeft);
        all.append(thisSession);
        long pointsBefore = mapRunner.restarted(0).player().progress().points();
        return new LevelSummary(
                all.wonAfter().orElse(timeline.currentStep()),
                mapRunner.player().progress().points() - pointsBefore,
                FoundItemCount.of(mapRunner.world(), ItemCategory.GEM),
                FoundItemCount.of(mapRunner.world(), ItemCategory.RELIC),
                (int) all.causes().filter(PlayStatistics.RETRY::equals).count(),
                all.causes().anyMatch(PlayStatistics::isConsoleChange),
                all.counts(),
                all.bestMoment());
    }
}
