package patternkeep.rules.stances;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;

/** Low enough to avoid arrows and to crawl through gaps of one tile. Fatigue falls and charge rises. */
@Role(pattern = STATE, as = "concrete state")
public final class DuckingStance extends Stance {
    private static final int TICKS_PER_CHARGE = 12;
    private static final double CRAWLING_PACE = 0.4;

    private int ticks;

    @Override
    protected void enter(StanceContext fighter) {
        fighter.announce(EffectCue.DUCK);
    }

    @Override
    protected void standUp(StanceContext fighter) {
        if (fighter.hasHeadroom()) {
            fighter.become(new StandingStance());
        }
    }

    @Override
    protected void tick(StanceContext fighter) {
        fighter.stamina().rest();
        if (++ticks % TICKS_PER_CHARGE == 0) {
            fighter.stamina().gainCharge();
        }
        fighter.locomotion().run(CRAWLING_PACE);
        fighter.locomotion().fall(1);
        fighter.move();
        if (!fighter.locomotion().onGround()) {
            fighter.become(new JumpingStance());
        } else if (!fighter.isDuckHeld()) {
            standUp(fighter);
        }
    }

    @Override
    protected double heightShare() {
        return 0.5;
    }

    @Override
    public String animation(Locomotion locomotion) {
        return Math.abs(locomotion.speedX()) > 1 ? "crawl" : "duck";
    }
}
