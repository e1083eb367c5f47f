package patternkeep.rules.levelscripts;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;

/** The rules of the campaign's levels: reach the exit alive. */
@Role(pattern = TEMPLATE_METHOD, as = "concrete class")
public final class ReachTheExitScript extends LevelScript {
    @Override
    protected boolean isWon(LevelContext level) {
        return level.isExitReached();
    }

    @Override
    protected void reward(LevelContext level) {
        GameCharacter player = level.player();
        player.addPoints(player.health());
    }

    @Override
    protected void afterTick(LevelContext level) {
        level.updateCheckpoints();
    }
}
