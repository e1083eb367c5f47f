/** Goblins by the thousand, and what they cost. The Arena screen and the benchmark of a whole tick share it. */
@NullMarked
package patternkeep.arena;

import org.jspecify.annotations.NullMarked;
