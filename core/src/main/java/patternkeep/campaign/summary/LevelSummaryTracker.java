package patternkeep.campaign.summary;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import patternkeep.replay.format.RecordedRunSegment;
import patternkeep.replay.format.Recording;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.world.ItemCategory;

/** Collects the {@link LevelSummary} of one play, including the sessions before a Continue. */
public final class LevelSummaryTracker {
    private final MapLevelRunner runner;
    private final RewindTimeline timeline;
    private final PlayStatistics thisSession = new PlayStatistics();
    private final CompletableFuture<PlayStatistics> earlierSessions;
    /** How many steps of earlier sessions still count. A rewind can undo some of them. */
    private int earlierStepsLeft;

    /** If the play continues an {@code earlier} recording, another thread runs that again, so this returns at once. */
    public LevelSummaryTracker(MapLevelRunner runner, RewindTimeline timeline, Optional<Recording> earlier) {
        this.runner = runner;
        this.timeline = timeline;
        earlierSessions = earlier.isPresent()
                ? CompletableFuture.supplyAsync(() -> statisticsOf(earlier.get()), LevelSummaryTracker::runInBackground)
                : CompletableFuture.completedFuture(new PlayStatistics());
        earlierStepsLeft = timeline.currentStep();
        if (runner.world().outcome() == LevelOutcome.WON) {
            thisSession.addWin(timeline.currentStep());
        }
        PlayStatisticsCollector.subscribe(runner, timeline, thisSession);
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
            MapLevelRunner runner = segment.keyframe().restoreRunner();
            RewindTimeline timeline = new RewindTimeline(runner, segment.firstStep());
            PlayStatisticsCollector.subscribe(runner, timeline, statistics);
            segment.stepsBefore(segment.end()).forEach(timeline::advance);
        } catch (RuntimeException expected) {
            // A damaged old keyframe loses only the counts of its two seconds. The play goes on.
        }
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
        long pointsBefore = runner.restarted(0).player().progress().points();
        return new LevelSummary(
                all.wonAfter().orElse(timeline.currentStep()),
                runner.player().progress().points() - pointsBefore,
                FoundItemCount.of(runner.world(), ItemCategory.GEM),
                FoundItemCount.of(runner.world(), ItemCategory.RELIC),
                (int) all.causes().filter(PlayStatistics.RETRY::equals).count(),
                all.causes().anyMatch(PlayStatistics::isConsoleChange),
                all.counts(),
                all.bestMoment());
    }
}
