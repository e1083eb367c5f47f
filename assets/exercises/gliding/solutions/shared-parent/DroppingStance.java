import patternkeep.rules.stances.*;

public class DroppingStance extends AirStance {
    @Override
    void setSpeed(Locomotion locomotion) {
        locomotion.setSpeedX(0);
        locomotion.setSpeedY(-20);
    }

    @Override
    public void jump(StanceContext fighter) {
        fighter.become(new GlidingStance());
    }

    @Override
    public void exit(StanceContext fighter) {
        if (fighter.locomotion().onGround()) {
            fighter.slam();
        }
    }
}
