/** Strategy: a subclass for each behaviour, and a sling that chooses its target with a lambda. */
@NullMarked
package patternkeep.learn.examples.strategy;

import org.jspecify.annotations.NullMarked;
