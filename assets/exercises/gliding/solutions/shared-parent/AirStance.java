import patternkeep.rules.stances.*;

abstract class AirStance extends Stance {
    abstract void setSpeed(Locomotion locomotion);

    @Override
    protected final void tick(StanceContext fighter) {
        if (fighter.locomotion().onGround()) {
            fighter.become(new StandingStance());
        } else {
            setSpeed(fighter.locomotion());
            fighter.move();
        }
    }
}
