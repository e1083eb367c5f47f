package patternkeep.rules.creatures;

import com.badlogic.ashley.core.Component;
import patternkeep.rules.effects.MovementObserverList;
import patternkeep.rules.stances.Fighter;

/** A creature's moving body, and the observers of its movement. */
public record MovementComponent(Fighter fighter, MovementObserverList observers) implements Component {}
