package patternkeep.bot;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.Role;
import patternkeep.rules.TickRate;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;

/** Lets a {@link BotStrategy} play a level, through the same timeline as a human player. */
@Role(pattern = STRATEGY, as = "context")
public final class BotRunner {
    private static final int MAX_MOVES = 15 * 60 * TickRate.PER_SECOND;
    private static final int STEPS_PER_REWIND = 3;

    private final MapLevelRunner runner;
    private final RewindTimeline timeline;
    private final BotStrategy strategy;
    private int moves;
    private boolean resigned;

    public BotRunner(MapLevelRunner runner, RewindTimeline timeline) {
        this(runner, timeline, new DefaultBotStrategy(false));
    }

    BotRunner(MapLevelRunner runner, RewindTimeline timeline, BotStrategy strategy) {
        this.runner = runner;
        this.timeline = timeline;
        this.strategy = strategy;
    }

    /** Makes one move. Returns true if the world went forwards. */
    public boolean step() {
        moves++;
        BotStrategy.Move move = strategy.decide(runner.world());
        if (move instanceof BotStrategy.Play play) {
            timeline.advance(play.commands());
            return true;
        }
        resigned = move instanceof BotStrategy.Resign || !timeline.rewindTo(timeline.currentStep() - STEPS_PER_REWIND);
        return false;
    }

    public boolean isOver() {
        return resigned || moves >= MAX_MOVES || runner.world().outcome() == LevelOutcome.WON;
    }

    public LevelOutcome playToTheEnd() {
        while (!isOver()) {
            step();
        }
        return runner.world().outcome();
    }
}
