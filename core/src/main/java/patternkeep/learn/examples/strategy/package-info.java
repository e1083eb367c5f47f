/** Strategy: a subclass for each behaviour, a lambda as a strategy, and a strategy in a type parameter. */
@NullMarked
package patternkeep.learn.examples.strategy;

import org.jspecify.annotations.NullMarked;
