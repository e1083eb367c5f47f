package patternkeep.rules.stances;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.Role;
import patternkeep.rules.effects.EffectCue;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;

/** Low enough for arrows to pass and for gaps of one tile. Fatigue falls and charge rises. */
@Role(pattern = STATE, as = "concrete state")
final class DuckingStance extends Stance {
    static final String NAME = "ducking";
    private static final int TICKS_PER_CHARGE = 12;
    private static final double CRAWLING_PACE = 0.4;

    private int ticks;

    DuckingStance(int ticks) {
        this.ticks = ticks;
    }

    @Override
    void enter(Fighter fighter) {
        fighter.announce(EffectCue.DUCK);
    }

    @Override
    void standUp(Fighter fighter) {
        if (fighter.hasHeadroom()) {
            fighter.become(new StandingStance(0));
        }
    }

    @Override
    void tick(Fighter fighter) {
        fighter.stamina().rest();
        if (++ticks % TICKS_PER_CHARGE == 0) {
            fighter.stamina().gainCharge();
        }
        fighter.locomotion().run(CRAWLING_PACE);
        fighter.locomotion().fall(1);
        fighter.move();
        if (!fighter.body().onGround()) {
            fighter.become(JumpingStance.falling());
        } else if (!fighter.isDuckHeld()) {
            standUp(fighter);
        }
    }

    @Override
    double heightShare() {
        return 0.5;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String animation(Body body) {
        return Math.abs(body.speedX()) > 1 ? "crawl" : "duck";
    }

    @Override
    void save(SnapshotWriter out) {
        out.writeLong(ticks);
    }
}
