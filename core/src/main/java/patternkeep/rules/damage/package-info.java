/**
 * Chain of Responsibility, and Decorator. A creature can wear any mix of shields, and gain or lose them during a fight.
 * The creature knows none of them. A hit enters a chain: each link absorbs a part and passes the rest on. A wrapper,
 * such as the power play, decorates the last link: the creature's health.
 */
@NullMarked
package patternkeep.rules.damage;

import org.jspecify.annotations.NullMarked;
