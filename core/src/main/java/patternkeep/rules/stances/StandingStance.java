package patternkeep.rules.stances;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;

/** On foot, still or running. Fatigue falls. */
@Role(pattern = STATE, as = "concrete state")
final class StandingStance extends Stance {
    static final String NAME = "standing";
    /** A jump still works this long after running off a ledge. */
    private static final int GRACE_TICKS = 6;

    private int ticksOffGround;

    StandingStance(int ticksOffGround) {
        this.ticksOffGround = ticksOffGround;
    }

    @Override
    void duck(Fighter fighter) {
        fighter.become(new DuckingStance(0));
    }

    @Override
    void jump(Fighter fighter) {
        fighter.become(JumpingStance.takeOff(fighter));
    }

    @Override
    void tick(Fighter fighter) {
        fighter.stamina().rest();
        fighter.locomotion().run(1);
        fighter.locomotion().fall(1);
        fighter.move();
        ticksOffGround = fighter.body().onGround() ? 0 : ticksOffGround + 1;
        boolean staysLow = fighter.isDuckHeld() || !fighter.hasHeadroom();
        if (ticksOffGround > GRACE_TICKS) {
            fighter.become(JumpingStance.falling());
        } else if (fighter.body().onGround() && staysLow) {
            duck(fighter);
        }
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String animation(Body body) {
        return Math.abs(body.speedX()) > 1 ? "run" : "idle";
    }

    @Override
    void save(SnapshotWriter out) {
        out.writeLong(ticksOffGround);
    }
}
