/** Runs the scripts inside lessons, which can use two more statements: {@code say} and {@code drill}. */
@NullMarked
package patternkeep.script.lesson;

import org.jspecify.annotations.NullMarked;
