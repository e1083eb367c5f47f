package patternkeep.rules.stances;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.Role;
import patternkeep.rules.effects.EffectCue;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;

/** A breath of stillness, then straight down: through platforms and cracked stone, into a slam. It tires. */
@Role(pattern = STATE, as = "concrete state")
final class DivingStance extends Stance {
    static final String NAME = "diving";
    private static final int FATIGUE = 2;
    private static final int HANG_TICKS = 7;
    private static final double DIVE_SPEED = 34;

    private int ticks;

    DivingStance(int ticks) {
        this.ticks = ticks;
    }

    @Override
    void enter(Fighter fighter) {
        fighter.stamina().addFatigue(FATIGUE);
        fighter.announce(EffectCue.DIVE);
    }

    @Override
    void exit(Fighter fighter) {
        // Spikes can end a dive in the air.
        if (fighter.body().onGround()) {
            fighter.slam();
        }
    }

    @Override
    void tick(Fighter fighter) {
        boolean hanging = ticks++ < HANG_TICKS;
        fighter.body().setSpeedX(0);
        fighter.body().setSpeedY(hanging ? 0 : -DIVE_SPEED);
        fighter.moveThroughPlatforms();
        if (fighter.body().onGround()) {
            fighter.become(new StandingStance(0));
        }
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String animation(Body body) {
        return body.speedY() < 0 ? "dive" : "tuck";
    }

    @Override
    void save(SnapshotWriter out) {
        out.writeLong(ticks);
    }
}
