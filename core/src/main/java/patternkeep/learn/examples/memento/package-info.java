/** Memento: a checkpoint without it, and a purse small enough to show the whole pattern. */
@NullMarked
package patternkeep.learn.examples.memento;

import org.jspecify.annotations.NullMarked;
