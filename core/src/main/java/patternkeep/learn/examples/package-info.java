/**
 * Code that exists only to teach: the obvious ways that go wrong, and each pattern's variants. Lessons reach it through
 * each topic's {@code Drills}, by name, and the game never depends on it.
 */
@NullMarked
package patternkeep.learn.examples;

import org.jspecify.annotations.NullMarked;
