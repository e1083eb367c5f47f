/** Strategy: a subclass for each way to behave, and a sling whose choice of target is a lambda. */
@NullMarked
package patternkeep.learn.examples.strategy;

import org.jspecify.annotations.NullMarked;
