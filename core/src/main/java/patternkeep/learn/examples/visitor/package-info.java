/**
 * Visitor: an upgrade without the pattern, more visitors for the game's weapons, and other ways to dispatch on a type.
 */
@NullMarked
package patternkeep.learn.examples.visitor;

import org.jspecify.annotations.NullMarked;
