/** Decorator: effects as subclasses, wrappers that stack, and the wiring that chooses them. */
@NullMarked
package patternkeep.school.decorator;

import org.jspecify.annotations.NullMarked;
