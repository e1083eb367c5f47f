package patternkeep.rules.effects;

import patternkeep.rules.Role;
import static patternkeep.rules.DesignPattern.OBSERVER;
/** Wants to hear of events of one kind. */
@Role(pattern = OBSERVER, as = "observer")
public interface Observer<E> {
    void onNotify(E event);
}
