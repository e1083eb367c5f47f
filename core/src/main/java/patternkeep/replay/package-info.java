/** Watching and checking recorded plays, and the folder that they are kept in. */
@NullMarked
package patternkeep.replay;

import org.jspecify.annotations.NullMarked;
