package patternkeep.rules.stances;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.Role;

/** On foot, still or running. Fatigue falls. */
@Role(pattern = STATE, as = "concrete state")
public final class StandingStance extends Stance {
    /** A jump still works for this long after running off a ledge. */
    private static final int GRACE_TICKS = 6;

    private int ticksOffGround;

    @Override
    protected void duck(StanceContext fighter) {
        fighter.become(new DuckingStance());
    }

    @Override
    protected void jump(StanceContext fighter) {
        fighter.become(JumpingStance.takeOff(fighter));
    }

    @Override
    protected void tick(StanceContext fighter) {
        fighter.stamina().rest();
        fighter.locomotion().run(1);
        fighter.locomotion().fall(1);
        fighter.move();
        ticksOffGround = fighter.locomotion().onGround() ? 0 : ticksOffGround + 1;
        boolean staysLow = fighter.isDuckHeld() || !fighter.hasHeadroom();
        if (ticksOffGround > GRACE_TICKS) {
            fighter.become(new JumpingStance());
        } else if (fighter.locomotion().onGround() && staysLow) {
            duck(fighter);
        }
    }

    @Override
    public String animation(Locomotion locomotion) {
        return Math.abs(locomotion.speedX()) > 1 ? "run" : "idle";
    }
}
