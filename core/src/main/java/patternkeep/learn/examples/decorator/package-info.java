/** Decorator: effects as subclasses, effects as wrappers, and injection by a constructor or an annotation. */
@NullMarked
package patternkeep.learn.examples.decorator;

import org.jspecify.annotations.NullMarked;
