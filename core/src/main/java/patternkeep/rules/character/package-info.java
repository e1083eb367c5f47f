/** What commands, observers and level scripts can see of a creature, and what they can make it do. */
@NullMarked
package patternkeep.rules.character;

import org.jspecify.annotations.NullMarked;
