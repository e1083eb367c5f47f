/** State: a fighter run by flags, a trap whose states you wire, and the stances as a table. */
@NullMarked
package patternkeep.learn.examples.state;

import org.jspecify.annotations.NullMarked;
