package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.registry.DefaultParticipantNames;
import patternkeep.registry.Participant;
import patternkeep.rules.Role;

/**
 * One link in a creature's damage chain. In {@link #absorb}, decide how much of the hit goes on, and pass that to
 * {@link #next()}. To stop a hit completely, return 0 without calling the next link.
 */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
public abstract class Shield implements Damageable, Participant {
    private transient Damageable next = damage -> damage;

    /**
     * The next link of the chain: another shield, or the creature's health. A shield cannot tell which. Pass damage on
     * with {@code next().absorb(damage)}.
     */
    protected final Damageable next() {
        return next;
    }

    final void setNext(Damageable link) {
        next = link;
    }

    /** The game asks this after each hit. If it returns true, the game removes the shield. The default is false. */
    public boolean isBroken() {
        return false;
    }

    /** Called once after each hit. Returns the damage to send back to the attacker, if there is one. */
    public int takeReflectedDamage() {
        return 0;
    }

    /** A short text for the screen, such as "30%". The default comes from the class's name. */
    public String label() {
        return DefaultParticipantNames.labelOf(getClass());
    }

    /** Which shield's pictures to draw: "percent", "flat", "mirror" or "glass". Any other word means "percent". */
    public String look() {
        return DefaultParticipantNames.idOf(getClass());
    }
}
