/** Command: a keyboard without the pattern, undo and redo, macros, a log, chains, schedules and workflows. */
@NullMarked
package patternkeep.learn.examples.command;

import org.jspecify.annotations.NullMarked;
