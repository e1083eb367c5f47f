/**
 * Visitor. A new level means something different to the fighter and to each weapon, and the upgrade screen must show
 * it before it happens. Each operation is one visitor; the elements only say what they are, by the overload they call.
 */
@NullMarked
package patternkeep.rules.upgrades;

import org.jspecify.annotations.NullMarked;
