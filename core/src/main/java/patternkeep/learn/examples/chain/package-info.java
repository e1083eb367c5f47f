/** Chain of Responsibility: armour without it, and the other shapes that a chain can take. */
@NullMarked
package patternkeep.learn.examples.chain;

import org.jspecify.annotations.NullMarked;
