/** Command: a keyboard without the pattern, undo and redo, macros, a command log, and chains of commands. */
@NullMarked
package patternkeep.learn.examples.command;

import org.jspecify.annotations.NullMarked;
