package patternkeep.rules.stances;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;

/** In the air, after a jump or a fall. Holding the button makes a jump higher. A high jump adds fatigue. */
@Role(pattern = STATE, as = "concrete state")
public final class JumpingStance extends Stance {
    private static final double JUMP_SPEED = 12;
    private static final double LEAP_SPEED = 19;
    private static final int LIFT_TICKS = 12;
    private static final double HIGH_JUMP_TILES = 2.5;
    private static final int HIGH_JUMP_FATIGUE = 1;
    /** Slower than this, a held jump is near its highest point, and gravity is halved. */
    private static final double FLOATING_SPEED = 3;

    private final double liftSpeed;
    private int liftTicks;
    private final double highJumpY;
    private boolean wentHigh;

    /** A fall, with no jump before it. */
    public JumpingStance() {
        this(0, 0, Double.POSITIVE_INFINITY);
    }

    private JumpingStance(double liftSpeed, int liftTicks, double highJumpY) {
        this.liftSpeed = liftSpeed;
        this.liftTicks = liftTicks;
        this.highJumpY = highJumpY;
    }

    /** Sends the fighter upwards, and returns the stance for that jump. A strong fighter leaps higher. */
    public static JumpingStance takeOff(StanceContext fighter) {
        boolean leap = fighter.stamina().spendOnLeap();
        double speed = leap ? LEAP_SPEED : JUMP_SPEED;
        fighter.locomotion().setSpeedY(speed);
        fighter.announce(leap ? EffectCue.LEAP : EffectCue.JUMP);
        return new JumpingStance(speed, LIFT_TICKS, fighter.locomotion().y() + HIGH_JUMP_TILES);
    }

    @Override
    protected void jump(StanceContext fighter) {
        fighter.bufferJump();
    }

    @Override
    protected void dive(StanceContext fighter) {
        fighter.become(new DivingStance());
    }

    @Override
    protected void tick(StanceContext fighter) {
        fighter.locomotion().run(1);
        riseOrFall(fighter);
        fighter.move();
        if (!wentHigh && fighter.locomotion().y() >= highJumpY) {
            wentHigh = true;
            fighter.stamina().addFatigue(HIGH_JUMP_FATIGUE);
        }
        if (fighter.locomotion().onGround()) {
            fighter.announce(EffectCue.LAND);
            fighter.become(new StandingStance());
        }
    }

    private void riseOrFall(StanceContext fighter) {
        double speed = fighter.locomotion().speedY();
        // Hitting a ceiling sets the speed to 0, which ends the lift.
        boolean lifting = liftTicks > 0 && fighter.isJumpHeld() && speed >= liftSpeed;
        liftTicks = lifting ? liftTicks - 1 : 0;
        if (!lifting) {
            boolean floating = fighter.isJumpHeld() && Math.abs(speed) < FLOATING_SPEED;
            fighter.locomotion().fall(floating ? 0.5 : 1);
        }
    }

    @Override
    public String animation(Locomotion locomotion) {
        return locomotion.speedY() > 0 ? "jump" : "fall";
    }
}
