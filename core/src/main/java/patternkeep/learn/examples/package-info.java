/**
 * Code that exists only for the lessons: for each pattern, the code without it and the pattern's variants. A lesson's
 * {@code drill TOPIC NAME} statement calls a public method of the topic's {@code ...Drills} class, found by reflection.
 * The game does not depend on this code. Lessons rely on the names of those methods, so do not rename them.
 */
@NullMarked
package patternkeep.learn.examples;

import org.jspecify.annotations.NullMarked;
