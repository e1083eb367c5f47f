/** Observer: traps without the pattern, push and pull, unsubscribing, properties, and model-view-controller. */
@NullMarked
package patternkeep.learn.examples.observer;

import org.jspecify.annotations.NullMarked;
