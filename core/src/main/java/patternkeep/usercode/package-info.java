/** Compiles a user's Java source in memory, and loads it so that it can run in the game. */
@NullMarked
package patternkeep.usercode;

import org.jspecify.annotations.NullMarked;
