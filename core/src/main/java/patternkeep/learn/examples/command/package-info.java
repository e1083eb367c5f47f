/** Command: keys without it, and what becomes possible once an order is an object: undo, logs and chains. */
@NullMarked
package patternkeep.learn.examples.command;

import org.jspecify.annotations.NullMarked;
