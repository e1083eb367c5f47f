/** Iterator: a loop that knows too much, and walks over a line, a creature, a tree and a list that changes. */
@NullMarked
package patternkeep.learn.examples.iterator;

import org.jspecify.annotations.NullMarked;
