package patternkeep.tools.autoplay;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;
import patternkeep.rules.Ticks;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.timeline.Timeline;

/** Lets a pilot play a quest, through the same timeline as a person. */
@Role(pattern = STRATEGY, as = "context")
public final class Autopilot {
    private static final int MOST_MOVES = 15 * 60 * Ticks.PER_SECOND;
    private static final int STEPS_PER_REWIND = 3;

    private final Quest quest;
    private final Timeline timeline;
    private final Pilot pilot;
    private int moves;
    private boolean resigned;

    public Autopilot(Quest quest, Timeline timeline) {
        this(quest, timeline, new Champion());
    }

    Autopilot(Quest quest, Timeline timeline, Pilot pilot) {
        this.quest = quest;
        this.timeline = timeline;
        this.pilot = pilot;
    }

    /** Returns whether the world went forwards. */
    public boolean step() {
        moves++;
        Move move = pilot.decide(quest.world());
        if (move instanceof Move.Play play) {
            timeline.advance(play.commands());
            return true;
        }
        resigned = move instanceof Move.Resign || !timeline.rewindTo(timeline.now() - STEPS_PER_REWIND);
        return false;
    }

    public boolean isOver() {
        return resigned || moves >= MOST_MOVES || quest.world().outcome() == Outcome.WON;
    }

    public Outcome playToTheEnd() {
        while (!isOver()) {
            step();
        }
        return quest.world().outcome();
    }
}
