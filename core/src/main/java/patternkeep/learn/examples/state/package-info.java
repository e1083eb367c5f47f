/** State: a fighter with boolean flags, a trap and a gate with state objects, and the stances as a table and as a switch. */
@NullMarked
package patternkeep.learn.examples.state;

import org.jspecify.annotations.NullMarked;
