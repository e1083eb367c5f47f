package patternkeep.rules.creatures;

import com.badlogic.ashley.core.Component;
import patternkeep.rules.effects.Watchers;
import patternkeep.rules.stances.Fighter;

/** A creature's place in the world, and the observers that follow it. */
public record Figure(Fighter fighter, Watchers watchers) implements Component {}
