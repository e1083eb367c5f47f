/** One world: its Ashley engine, the order of its systems, and its snapshot. */
@NullMarked
package patternkeep.rules.world;

import org.jspecify.annotations.NullMarked;
