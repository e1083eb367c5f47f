package patternkeep.rules.creatures;

import com.badlogic.ashley.core.Component;
import patternkeep.rules.effects.MovementObserverList;
import patternkeep.rules.stances.Fighter;

/** A creature's place in the world, and the observers that follow it. */
public record MovementComponent(Fighter fighter, MovementObserverList observers) implements Component {}
