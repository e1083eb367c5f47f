package patternkeep.rules.stances;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.Role;
import patternkeep.rules.effects.EffectCue;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;

/** In the air, by a jump or a fall. The longer the button is held, the higher the jump; a high one tires. */
@Role(pattern = STATE, as = "concrete state")
final class JumpingStance extends Stance {
    static final String NAME = "jumping";
    private static final double JUMP_SPEED = 12;
    private static final double LEAP_SPEED = 19;
    private static final int LIFT_TICKS = 12;
    private static final double HIGH_JUMP_TILES = 2.5;
    private static final int HIGH_JUMP_FATIGUE = 1;
    /** Slower than this, a held jump is at its top and feels half the gravity. */
    private static final double FLOATING_SPEED = 3;

    private final double liftSpeed;
    private int liftTicks;
    private final double highJumpY;
    private boolean wentHigh;

    JumpingStance(double liftSpeed, int liftTicks, double highJumpY, boolean wentHigh) {
        this.liftSpeed = liftSpeed;
        this.liftTicks = liftTicks;
        this.highJumpY = highJumpY;
        this.wentHigh = wentHigh;
    }

    static JumpingStance takeOff(Fighter fighter) {
        boolean leap = fighter.stamina().spendOnLeap();
        double speed = leap ? LEAP_SPEED : JUMP_SPEED;
        fighter.body().setSpeedY(speed);
        fighter.announce(leap ? EffectCue.LEAP : EffectCue.JUMP);
        return new JumpingStance(speed, LIFT_TICKS, fighter.body().y() + HIGH_JUMP_TILES, false);
    }

    static JumpingStance falling() {
        return new JumpingStance(0, 0, Double.POSITIVE_INFINITY, false);
    }

    @Override
    void jump(Fighter fighter) {
        fighter.bufferJump();
    }

    @Override
    void dive(Fighter fighter) {
        fighter.become(new DivingStance(0));
    }

    @Override
    void tick(Fighter fighter) {
        fighter.locomotion().run(1);
        riseOrFall(fighter);
        fighter.move();
        if (!wentHigh && fighter.body().y() >= highJumpY) {
            wentHigh = true;
            fighter.stamina().addFatigue(HIGH_JUMP_FATIGUE);
        }
        if (fighter.body().onGround()) {
            fighter.announce(EffectCue.LAND);
            fighter.become(new StandingStance(0));
        }
    }

    private void riseOrFall(Fighter fighter) {
        double speed = fighter.body().speedY();
        // A ceiling takes the speed away, and with it the lift.
        boolean lifting = liftTicks > 0 && fighter.isJumpHeld() && speed >= liftSpeed;
        liftTicks = lifting ? liftTicks - 1 : 0;
        if (!lifting) {
            boolean floating = fighter.isJumpHeld() && Math.abs(speed) < FLOATING_SPEED;
            fighter.locomotion().fall(floating ? 0.5 : 1);
        }
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String animation(Body body) {
        return body.speedY() > 0 ? "jump" : "fall";
    }

    @Override
    void save(SnapshotWriter out) {
        out.writeDouble(liftSpeed).writeLong(liftTicks).writeDouble(highJumpY).writeBoolean(wentHigh);
    }
}
