/** Records the calls of an event as plain data, hides the unimportant ones, and steps through them with a cursor. */
@NullMarked
package patternkeep.lens.trace;

import org.jspecify.annotations.NullMarked;
