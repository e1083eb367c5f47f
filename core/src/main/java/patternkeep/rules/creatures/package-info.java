/**
 * Creatures as Ashley entities. Their components hold the plain pattern objects of the other packages, and the player
 * and the goblins are made of the same parts.
 */
@NullMarked
package patternkeep.rules.creatures;

import org.jspecify.annotations.NullMarked;
