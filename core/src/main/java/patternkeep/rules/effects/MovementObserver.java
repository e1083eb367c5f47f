package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.registry.Participant;
import patternkeep.rules.Role;

/** Observes one character. Its {@code onNotify} is called in each tick in which that character moves. */
@Role(pattern = OBSERVER, as = "observer")
public interface MovementObserver extends Observer<MoveEvent>, Participant {}
