package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.registry.MayReferenceWorldObject;
import patternkeep.registry.Participant;
import patternkeep.rules.Role;

/**
 * Wraps a creature's health, and changes what a hit does to it. It sees a hit only after all the shields have.
 *
 * <p>Give its constructor a {@link Damageable} as the first parameter, and keep that in a field. The game passes the
 * health, or the wrapper that is already around it. In {@link #absorb}, call it with the damage that should count.
 */
@Role(pattern = DECORATOR, as = "decorator")
@MayReferenceWorldObject(Damageable.class)
public interface HealthWrapper extends Damageable, Participant {}
