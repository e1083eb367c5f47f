/**
 * Finds participants by name: shields, modifiers, stances and the other families. The game's own classes and outside
 * classes are listed in the same way, so no enum or switch has to know them all.
 */
@NullMarked
package patternkeep.registry;

import org.jspecify.annotations.NullMarked;
