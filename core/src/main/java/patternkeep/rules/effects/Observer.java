package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;

/**
 * Is told about each event of the subject that it has subscribed to.
 *
 * @param <E> the type of the events
 */
@Role(pattern = OBSERVER, as = "observer")
public interface Observer<E> {
    /** The subject calls this once for each event. */
    void onNotify(E event);
}
