/** Visitor: an upgrade without it, more visitors for the game's weapons, and the other ways to dispatch on a type. */
@NullMarked
package patternkeep.learn.examples.visitor;

import org.jspecify.annotations.NullMarked;
