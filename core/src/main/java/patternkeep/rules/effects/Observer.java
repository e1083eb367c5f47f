package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;

/** Wants to hear of events of one kind. */
@Role(pattern = OBSERVER, as = "observer")
public interface Observer<E> {
    void onNotify(E event);
}
