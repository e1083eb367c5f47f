package outside;

import patternkeep.rules.levelscripts.LevelContext;
import patternkeep.rules.levelscripts.LevelScript;

/** A level script: a goblin comes, and the player wins by staying alive for some ticks. */
public class Survive extends LevelScript {
    private int ticksLeft;

    public Survive(int ticks) {
        this.ticksLeft = ticks;
    }

    @Override
    protected void setUp(LevelContext level) {
        level.spawn("goblin", level.player().x() + 6, level.player().y());
    }

    @Override
    protected boolean isWon(LevelContext level) {
        return ticksLeft == 0;
    }

    @Override
    protected void afterTick(LevelContext level) {
        ticksLeft--;
    }

    @Override
    protected void reward(LevelContext level) {
        level.player().addPoints(500);
    }
}
