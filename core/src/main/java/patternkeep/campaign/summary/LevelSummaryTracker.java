package patternkeep.campaign.summary;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import patternkeep.registry.Participant;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.replay.format.CarriedCode;
import patternkeep.replay.format.FighterHistory;
import patternkeep.replay.format.RecordedRunSegment;
import patternkeep.replay.format.Recording;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.world.ItemCategory;
import patternkeep.usercode.CompiledUserCode;

/** Collects the {@link LevelSummary} of one play, including the sessions before a Continue. */
public final class LevelSummaryTracker {
    private final MapLevelRunner runner;
    private final RewindTimeline timeline;
    private final PlayStatistics thisSession = new PlayStatistics();
    private final CompletableFuture<PlayStatistics> earlierSessions;
    /** How many steps of earlier sessions still count. A rewind can undo some of them. */
    private int earlierStepsLeft;

    private FighterHistory fighterHistory = FighterHistory.CLEAN;
    private boolean codeChanged;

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
            if (usesUserClass(segment.code(), segment.cause())) {
                statistics.addUserClassUse(segment.firstStep());
            }
            if (segment.startsWithChange()) {
                statistics.addChange(segment.firstStep(), segment.cause());
            }
            // Other rules, or edited classes, could produce events that the player never saw.
            if (!segment.hasOtherRules() && segment.code().isPartOf(CompiledUserCode.installed())) {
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

    /** A command or a visitor acts once and is in no snapshot, so only the statement that used it names it. */
    private static boolean usesUserClass(CarriedCode code, String cause) {
        List<String> words = List.of(cause.split("\\s+", -1));
        int use = words.indexOf("use");
        return !code.isEmpty()
                || (use >= 0
                        && use + 2 < words.size()
                        && ParticipantRegistry.find(Participant.class, words.get(use + 2))
                                .filter(type -> CompiledUserCode.isUserClass(type.javaClass()))
                                .isPresent());
    }

    /** Call it for each keyframe, with the code that the keyframe needs. */
    public void noteKeyframe(CarriedCode code, String cause) {
        if (usesUserClass(code, cause)) {
            thisSession.addUserClassUse(timeline.currentStep());
        }
    }

    /** The lens could not run the earlier moments again, so none of them can be the best one. */
    public void noteCodeChange() {
        codeChanged = true;
        thisSession.forgetBestMoments();
    }

    public FighterHistory fighterHistory() {
        return fighterHistory;
    }

    public void setFighterHistory(FighterHistory earlierLevels) {
        fighterHistory = earlierLevels;
    }

    /** Whether {@link #summary} would return without waiting. */
    public boolean isReady() {
        return earlierSessions.isDone();
    }

    public LevelSummary summary() {
        PlayStatistics all = new PlayStatistics();
        all.append(earlierSessions.join());
        all.forgetAfter(earlierStepsLeft);
        if (codeChanged) {
            all.forgetBestMoments();
        }
        all.append(thisSession);
        boolean usedConsole = all.causes().anyMatch(PlayStatistics::isConsoleChange);
        boolean madeStronger = usedConsole && FighterStrengthCheck.hasMoreThanTheLevelGives(runner);
        long pointsBefore = runner.restarted(0).player().progress().points();
        return new LevelSummary(
                all.wonAfter().orElse(timeline.currentStep()),
                runner.player().progress().points() - pointsBefore,
                FoundItemCount.of(runner.world(), ItemCategory.GEM),
                FoundItemCount.of(runner.world(), ItemCategory.RELIC),
                (int) all.causes().filter(PlayStatistics.RETRY::equals).count(),
                new RecordEligibility(fighterHistory, usedConsole, all.usedUserClass(), madeStronger),
                all.counts(),
                all.bestMoment());
    }
}
