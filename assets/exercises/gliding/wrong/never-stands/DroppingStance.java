// Fails: Both stances change to standing on the ground
import patternkeep.rules.stances.*;

public class DroppingStance extends Stance {
    @Override
    protected void tick(StanceContext fighter) {
        fighter.locomotion().setSpeedX(0);
        fighter.locomotion().setSpeedY(-20);
        fighter.move();
        if (fighter.locomotion().onGround()) {
            fighter.slam();
        }
    }

    @Override
    protected void jump(StanceContext fighter) {
        fighter.become(new GlidingStance());
    }

    @Override
    public String animation(Locomotion locomotion) {
        return "dive";
    }
}
