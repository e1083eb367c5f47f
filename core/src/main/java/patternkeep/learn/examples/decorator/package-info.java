/** Decorator: effects as subclasses, wrappers that stack, and the wiring that chooses them. */
@NullMarked
package patternkeep.learn.examples.decorator;

import org.jspecify.annotations.NullMarked;
