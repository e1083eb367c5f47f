/** Iterator: a loop that depends on an array, and iterators over other iterators, a creature's stats and a tree. */
@NullMarked
package patternkeep.learn.examples.iterator;

import org.jspecify.annotations.NullMarked;
