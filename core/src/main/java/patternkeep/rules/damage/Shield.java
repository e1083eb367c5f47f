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

    /** The next link: another shield, or the creature's health. A shield cannot tell which. */
    protected final Damageable next() {
        return next;
    }

    final void setNext(Damageable link) {
        next = link;
    }

    /** Asked after each hit. A broken shield is taken off. */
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

    /** Whose pictures it uses: "percent", "flat", "mirror" or "glass". Any other word looks like "percent". */
    public String look() {
        return DefaultParticipantNames.idOf(getClass());
    }
}
