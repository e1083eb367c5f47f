import patternkeep.rules.stances.*;

public class GlidingStance extends AirStance {
    @Override
    void setSpeed(Locomotion locomotion) {
        locomotion.setSpeedY(-2);
        locomotion.run(1);
    }

    @Override
    public void enter(StanceContext fighter) {
        fighter.stamina().addFatigue(1);
    }

    @Override
    public void dive(StanceContext fighter) {
        fighter.become(new DroppingStance());
    }
}
