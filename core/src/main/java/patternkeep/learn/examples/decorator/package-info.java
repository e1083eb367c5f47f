/** Decorator: effects as subclasses, effects as wrappers, and constructor injection. */
@NullMarked
package patternkeep.learn.examples.decorator;

import org.jspecify.annotations.NullMarked;
