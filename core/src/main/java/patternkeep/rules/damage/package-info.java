/**
 * Chain of Responsibility, and Decorator. Any creature can wear any mix of shields, gained and lost in mid-fight.
 * Rather than teach creatures about each of them, a hit enters a chain: each link keeps its share and passes on the
 * rest. The power play wraps the last link, the creature's health, and softens whatever gets that far.
 */
@NullMarked
package patternkeep.rules.damage;

import org.jspecify.annotations.NullMarked;
