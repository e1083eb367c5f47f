// Fails: Each entry into a glide adds 1 fatigue
import patternkeep.rules.stances.*;

public class GlidingStance extends Stance {
    @Override
    protected void enter(StanceContext fighter) {
        }

    @Override
    protected void tick(StanceContext fighter) {
        fighter.stamina().addFatigue(1);
        fighter.locomotion().run(1);
        fighter.locomotion().setSpeedY(-2);
        fighter.move();
        if (fighter.locomotion().onGround()) {
            fighter.become(new StandingStance());
        }
    }

    @Override
    protected void dive(StanceContext fighter) {
        fighter.become(new DroppingStance());
    }

    @Override
    public String animation(Locomotion locomotion) {
        return "fall";
    }
}
