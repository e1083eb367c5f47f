/** A fight with thousands of goblins, and its timings. The Arena screen and the whole-tick benchmark use it. */
@NullMarked
package patternkeep.arena;

import org.jspecify.annotations.NullMarked;
