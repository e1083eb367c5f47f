/** Memento: a checkpoint without the pattern, a purse with undo and redo, and rewind. */
@NullMarked
package patternkeep.learn.examples.memento;

import org.jspecify.annotations.NullMarked;
