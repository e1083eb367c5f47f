package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.registry.Participant;
import patternkeep.rules.Role;

/**
 * Observes one character. The game calls {@code onNotify} in each tick in which that character moves. A tick is one
 * step of the game, and 60 ticks are one second.
 */
@Role(pattern = OBSERVER, as = "observer")
public interface MovementObserver extends Observer<MoveEvent>, Participant {}
