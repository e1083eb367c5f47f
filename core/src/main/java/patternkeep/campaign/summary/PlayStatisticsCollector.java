package patternkeep.campaign.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.TickRate;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;

/** Observes a level and its timeline, and adds what happens to a {@link PlayStatistics}. */
final class PlayStatisticsCollector {
    private static final int STEPS_BEFORE_BEST_MOMENT = 3 * TickRate.PER_SECOND;

    private final MapLevelRunner runner;
    private final RewindTimeline timeline;
    private final PlayStatistics statistics;
    /** The events of the current step. */
    private final List<GameEvent> events = new ArrayList<>();

    private long points;
    private boolean rewinding;

    private PlayStatisticsCollector(MapLevelRunner runner, RewindTimeline timeline, PlayStatistics statistics) {
        this.runner = runner;
        this.timeline = timeline;
        this.statistics = statistics;
        points = runner.player().progress().points();
    }

    static void subscribe(MapLevelRunner runner, RewindTimeline timeline, PlayStatistics statistics) {
        PlayStatisticsCollector collector = new PlayStatisticsCollector(runner, timeline, statistics);
        runner.events().subscribe(collector.events::add);
        timeline.entries().subscribe(collector::onEntry);
    }

    private void onEntry(RewindTimelineEntry entry) {
        if (entry instanceof RewindTimelineEntry.Step step) {
            rewinding = false;
            if (statistics.wonAfter().isEmpty()) {
                countStep(step.commands());
            }
        } else if (entry instanceof RewindTimelineEntry.Rewind rewind) {
            statistics.forgetAfter(rewind.step());
            // A held button goes back a little on every tick. That counts as one rewind.
            if (!rewinding) {
                statistics.addRewind();
            }
            rewinding = true;
        } else if (entry instanceof RewindTimelineEntry.Keyframe keyframe
                && !keyframe.cause().isEmpty()) {
            statistics.addChange(timeline.currentStep(), keyframe.cause());
        }
        events.clear();
        points = runner.player().progress().points();
    }

    // Runs on every tick, so it creates no iterator or stream unless there may be a notable move.
    private void countStep(List<Command> commands) {
        int now = timeline.currentStep();
        for (int i = 0; i < commands.size(); i++) {
            if (SummaryPatternUseKind.isButtonPress(commands.get(i))) {
                statistics.add(now, SummaryPatternUseKind.ORDER);
            }
        }
        Creature player = runner.player();
        boolean mayBeNotable = false;
        for (int i = 0; i < events.size(); i++) {
            Optional<SummaryPatternUseKind> use = SummaryPatternUseKind.of(events.get(i), player.id(), commands);
            if (use.isPresent()) {
                statistics.add(now, use.get());
            }
            mayBeNotable |= NotableMoveFinder.mayBeNotable(events.get(i), player);
        }
        if (mayBeNotable) {
            List<TimelineSegment> history = timeline.segments(now - STEPS_BEFORE_BEST_MOMENT, now);
            new NotableMoveFinder(runner.world(), events)
                    .best(player.progress().points() > points)
                    .ifPresent(move -> statistics.add(new BestMomentOfPlay(now - 1, move, history)));
        }
        if (runner.world().outcome() == LevelOutcome.WON) {
            statistics.addWin(now);
        }
    }
}
