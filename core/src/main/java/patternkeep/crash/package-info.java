/** Writes a report for an uncaught error, with a replay that repeats the error. */
@NullMarked
package patternkeep.crash;

import org.jspecify.annotations.NullMarked;
