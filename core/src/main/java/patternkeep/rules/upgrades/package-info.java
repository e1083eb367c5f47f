/**
 * Visitor. An upgrade does something different to the character and to each weapon, and the upgrade screen must show
 * that before it happens. Each such operation is one visitor. A weapon only says which kind it is, by calling the
 * visitor's method for that kind.
 */
@NullMarked
package patternkeep.rules.upgrades;

import org.jspecify.annotations.NullMarked;
