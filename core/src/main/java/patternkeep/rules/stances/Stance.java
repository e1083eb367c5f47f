package patternkeep.rules.stances;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.registry.DefaultParticipantNames;
import patternkeep.registry.Participant;
import patternkeep.rules.Role;

/**
 * One state of a fighter, such as standing or diving. The fighter passes each button to its current stance. A stance
 * ignores a button unless it overrides the method for it. To leave, a stance calls {@link StanceContext#become}.
 */
@Role(pattern = STATE, as = "state")
public abstract class Stance implements Participant {
    /**
     * The game calls this once in each tick, which is 60 times a second. Set the speed and then call {@link
     * StanceContext#move()}, or the fighter stays still.
     */
    protected abstract void tick(StanceContext fighter);

    /** Called once, when the fighter changes to this stance. */
    protected void enter(StanceContext fighter) {}

    /** Called once, when the fighter changes to another stance. Spikes and saws can force that. */
    protected void exit(StanceContext fighter) {}

    /** The duck button was pressed. */
    protected void duck(StanceContext fighter) {}

    /** The duck button was released. */
    protected void standUp(StanceContext fighter) {}

    /** The jump button was pressed. */
    protected void jump(StanceContext fighter) {}

    /** The dive button was pressed. */
    protected void dive(StanceContext fighter) {}

    /** How tall the fighter is in this stance: from 0.1 to 1, where 1 is its full height. Shots above that miss. */
    protected double heightShare() {
        return 1;
    }

    /** Its word in scripts and on the screen. The default comes from the class's name. */
    public String name() {
        return DefaultParticipantNames.idOf(getClass());
    }

    /** The animation to show now: "idle", "run", "duck", "crawl", "jump", "fall", "tuck" or "dive". */
    public String animation(Locomotion locomotion) {
        return "idle";
    }
}
