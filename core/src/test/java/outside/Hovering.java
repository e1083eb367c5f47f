package outside;

import patternkeep.rules.stances.JumpingStance;
import patternkeep.rules.stances.Locomotion;
import patternkeep.rules.stances.Stance;
import patternkeep.rules.stances.StanceContext;

/** A stance: rises slowly for two seconds, and then falls. */
public class Hovering extends Stance {
    private int ticksLeft = 120;

    @Override
    protected void tick(StanceContext fighter) {
        fighter.locomotion().run(1);
        fighter.locomotion().setSpeedY(1);
        fighter.move();
        ticksLeft--;
        if (ticksLeft == 0) {
            fighter.become(new JumpingStance());
        }
    }

    @Override
    public String animation(Locomotion locomotion) {
        return "jump";
    }
}
