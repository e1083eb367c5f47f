package patternkeep.rules.stances;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;

/** Waits a moment in the air, then drops through platforms and cracked stone, and ends in a slam. It adds fatigue. */
@Role(pattern = STATE, as = "concrete state")
public final class DivingStance extends Stance {
    private static final int FATIGUE = 2;
    private static final int HANG_TICKS = 7;
    private static final double DIVE_SPEED = 34;

    private int ticks;

    @Override
    protected void enter(StanceContext fighter) {
        fighter.stamina().addFatigue(FATIGUE);
        fighter.announce(EffectCue.DIVE);
    }

    @Override
    protected void exit(StanceContext fighter) {
        // Spikes can end a dive in the air.
        if (fighter.locomotion().onGround()) {
            fighter.slam();
        }
    }

    @Override
    protected void tick(StanceContext fighter) {
        boolean hanging = ticks++ < HANG_TICKS;
        fighter.locomotion().setSpeedX(0);
        fighter.locomotion().setSpeedY(hanging ? 0 : -DIVE_SPEED);
        fighter.moveThroughPlatforms();
        if (fighter.locomotion().onGround()) {
            fighter.become(new StandingStance());
        }
    }

    @Override
    public String animation(Locomotion locomotion) {
        return locomotion.speedY() < 0 ? "dive" : "tuck";
    }
}
